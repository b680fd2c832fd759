<?php
// Stands in for the skeleton of a Laravel project. The parts to read are routes.php and views/.

use Illuminate\Config\Repository;
use Illuminate\Contracts\Debug\ExceptionHandler;
use Illuminate\Foundation\Application;
use Illuminate\Foundation\Bootstrap\BootProviders;
use Illuminate\Foundation\Exceptions\Handler;
use Illuminate\Foundation\Http\Kernel;
use Illuminate\Http\Request;
use Illuminate\Support\Facades\Facade;

// PHP's own server sends the package's files.
if (preg_match('~^/dist/[\w.-]+$~', $_SERVER['REQUEST_URI'])) {
    return false;
}

require 'Illuminate/autoload.php';

class ExampleKernel extends Kernel
{
    protected $bootstrappers = [BootProviders::class];

    protected $middleware = [
        Illuminate\Cookie\Middleware\EncryptCookies::class,
        Illuminate\Session\Middleware\StartSession::class,
        Illuminate\Foundation\Http\Middleware\VerifyCsrfToken::class,
    ];
}

$storage = __DIR__.'/storage';
is_dir($storage) || mkdir($storage);

$app = new Application(__DIR__);
$app['env'] = 'local';
Facade::setFacadeApplication($app);
$app->instance('config', new Repository([
    'app' => ['key' => getenv('APP_KEY'), 'cipher' => 'AES-256-CBC', 'locale' => 'en'],
    'logging' => ['default' => 'errorlog', 'channels' => ['errorlog' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [__DIR__.'/views'], 'compiled' => $storage],
    'session' => [
        'driver' => 'file',
        'files' => $storage,
        'cookie' => 'laravel_session',
        'lifetime' => 120,
        'lottery' => [2, 100],
        'expire_on_close' => true,
        'path' => '/',
        'domain' => null,
        'secure' => false,
    ],
]));
$app->singleton(ExceptionHandler::class, Handler::class);

foreach (['Cookie', 'Encryption', 'Filesystem', 'Session', 'Translation', 'View'] as $part) {
    $app->register("Illuminate\\$part\\{$part}ServiceProvider");
}
$app->booted(fn () => require __DIR__.'/routes.php');

$app->make(ExampleKernel::class)->handle(Request::capture())->send();
