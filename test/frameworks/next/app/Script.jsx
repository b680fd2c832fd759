'use client';
import 'app-buttons';
import { useEffect } from 'react';

/** Loads the package, and tells the tests when the page is hydrated. */
export default function Script() {
  useEffect(() => {
    window.isHydrated = true;
  }, []);
  return null;
}
