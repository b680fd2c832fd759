{{-- Replaces Laravel's error page, which loads a font from the internet. --}}
<!doctype html>
<title>@yield('title')</title>
<p>@yield('code') @yield('message')</p>
