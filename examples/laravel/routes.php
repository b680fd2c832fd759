<?php

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;

// Answers with what Laravel made of the request.
$report = function (Request $request) {
    $fields = json_encode($request->except('_method', '_token'));

    return response("{$request->method()} /{$request->path()} $fields")->header('Content-Type', 'text/plain');
};

Route::get('/', fn () => view('post'));
Route::match(['patch', 'delete'], '/posts/{id}', $report);
Route::delete('/tags/{id}', $report);
