import 'app-buttons/styles.css';
import Script from './Script.jsx';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body data-app-guard="">
        {children}
        <Script />
      </body>
    </html>
  );
}
