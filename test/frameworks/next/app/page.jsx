'use client';
import { useState } from 'react';
import Payment from './Payment.jsx';

export default function Page() {
  const [amount, setAmount] = useState(5);
  return (
    <main>
      <button id="more" onClick={() => setAmount(amount + 1)}>
        More
      </button>
      <Payment amount={amount} card={7} />
    </main>
  );
}
