import 'turbo-rails7';
