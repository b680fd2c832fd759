require "rails"
require "action_controller/railtie"
require "action_view/railtie"
require "securerandom"

class Example < Rails::Application
  config.root = File.expand_path("..", __dir__)
  config.load_defaults 6.1
  config.eager_load = false
  config.cache_classes = true
  config.logger = Logger.new($stderr)
  config.consider_all_requests_local = true
  config.action_controller.default_protect_from_forgery = true
  config.action_controller.per_form_csrf_tokens = true
  config.middleware.use Rack::Static, urls: ["/dist"], root: File.expand_path("../../..", __dir__)

  # A new secret at each start, so that none is kept on disk.
  def secret_key_base = @secret_key_base ||= SecureRandom.hex(64)
end

Example.initialize!
