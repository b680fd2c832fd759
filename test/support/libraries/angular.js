import './zone-and-sentry.js';
import '@angular/compiler';
import { Component, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

window.checks = 0;

class Payment {
  ngDoCheck() {
    window.checks++;
  }

  pay(event) {
    event.preventDefault();
    const post = { method: 'post' };
    fetch('token', post).then(() => fetch('a', post));
  }
}

const template = '<form method="post" (submit)="pay($event)"><button id="go">Pay</button></form>';
Component({ selector: 'app-payment', template })(Payment);
window.ngDevMode = false;
addEventListener('DOMContentLoaded', () =>
  bootstrapApplication(Payment, { providers: [provideZoneChangeDetection()] }),
);
