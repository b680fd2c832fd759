# Start with: ruby examples/rails/server.rb
require_relative "config/environment"

Rack::Handler::WEBrick.run(Example, Host: "127.0.0.1", Port: ENV.fetch("PORT", 3001))
