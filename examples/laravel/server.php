<?php
// Start with: php examples/laravel/server.php

// A new key at each start, so that none is kept on disk.
putenv('APP_KEY=base64:'.base64_encode(random_bytes(32)));

$address = '127.0.0.1:'.(getenv('PORT') ?: 3004);
$command = [PHP_BINARY, '-S', $address, '-t', dirname(__DIR__, 2), __DIR__.'/index.php'];
exit(proc_close(proc_open($command, [STDIN, STDOUT, STDERR], $pipes)));
