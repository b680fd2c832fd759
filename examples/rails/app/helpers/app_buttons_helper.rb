require "cgi"
require "digest"
require "nokogiri"

# Writes <app-button> and <app-button-to> around a real control, so that they work with no script.
# Copy this file to app/helpers, and put <%= app_button_forms %> at the end of the layout's <body>.
module AppButtonsHelper
  #   app_button "Save", variant: "primary"
  #   app_button "Back", href: posts_path
  def app_button(name = nil, **options, &block)
    urls = options.symbolize_keys.slice(:href, :formaction).transform_values { |url| url && url_for(url) }
    attributes = Options.to_attributes({ **options.symbolize_keys, **urls })
    attributes = Options.from_link_to(attributes) if attributes.key?("href")
    Button.new(self, block ? capture(&block) : name, attributes).to_html
  end

  # Like button_to, but it renders no form in its place, so it can stand inside one.
  #
  #   app_button_to "Delete", post_path(post), method: :delete, params: { why: "old" }
  #   app_button_to(post_path(post), method: :delete) { "Delete" }
  #   app_button_to "Archive", { action: "archive", id: post }, confirm: "Archive it?"
  def app_button_to(name = nil, url = nil, options = nil, &block)
    name, url, options = capture(&block), name, url if block
    url, options = Options.tell_apart(url) unless options
    options = { **Options.from_button_to(options.to_h), action: url_for(url || {}) }
    # Where button_to writes an <input>, its label is its value.
    options[:value] ||= name if options[:name] && !block && !try(:button_to_generates_button_tag)
    button = ButtonTo.new(self, name, Options.to_attributes(options))
    (@app_button_forms ||= {})[button.form_id] = button unless button.needs_script?
    button.to_html
  end

  # The forms that the button-tos since the last call submit with no script. Call it outside any
  # form. If your <app-form-host> has hidden inputs other than the token, pass them as `params`.
  def app_button_forms(params: {})
    buttons, @app_button_forms = @app_button_forms.to_h.values, nil
    safe_join(buttons.map { |button| button.fallback_form(Params.fields(Params.json(params))) })
  end

  class FormBuilder < ActionView::Helpers::FormBuilder
    def submit(value = nil, options = {})
      value, options = nil, value if value.is_a?(Hash)
      value ||= submit_default_value
      @template.app_button(value, name: "commit", value: value, **options.symbolize_keys)
    end
  end

  # Turns a helper's options into HTML attributes.
  module Options
    # In these, "false" is a value. Elsewhere false leaves the attribute out, as loading="false"
    # would mean true. A dashed name that is not the package's own is a library's, as hx-boost is.
    SPELLS_BOOLEANS = /\A(
      (value|draggable|spellcheck|contenteditable)\z |
      (?!(busy|cancel|confirm|control|disable|enable|form|hide|icon|label|soft)-|data-confirm\z).+-
    )/x
    QUESTION = /\A((data-(turbo-)?)?confirm|confirm-title)\z/
    STEERS_REQUEST = Regexp.union(QUESTION, /\A(method|form(-id|action|method)?)\z/)

    class << self
      def to_attributes(options)
        attributes = flatten(options)
        { "confirm" => attributes.delete("data-confirm"), **attributes }.compact
      end

      # Gives the options that only button_to has their names here.
      def from_button_to(options)
        own = options.symbolize_keys
        form = own[:form].is_a?(Hash) ? flatten(own.delete(:form)).except("action", "method") : {}
        if (handler = form.keys.grep(/\A(on|data-action\z)/).first)
          raise ArgumentError, "app_button_to has no form in its place, so the #{handler} in " \
            "form: would never run. Use confirm: to ask a question, or listen for the click."
        end
        form["form-id"] = form.delete("id")
        form["csrf"] = own.delete(:authenticity_token)
        form["data-remote"] = "true" if own.delete(:remote)
        classes = [form.delete("class"), own.delete(:form_class), own.delete(:class)]
        params = Params.json(own[:params]) if own[:params]
        { **form, **own, params: params, class: classes.flatten.compact.presence }
      end

      # Gives the URL and the options, for a call that has only one of them. As for button_to, a hash
      # is the URL's options. But one that names no route and steers the request is the button's.
      def tell_apart(url)
        return [url, nil] unless url.is_a?(Hash)

        given = url.symbolize_keys
        return [given[:action], given.except(:action)] if given[:action].to_s.include?("/")

        names = flatten(given).keys
        return [nil, given] if (names & %w[action controller]).empty? && names.any?(STEERS_REQUEST)
        return [url, nil] if names.none?(QUESTION)

        raise ArgumentError, "The confirm option would become part of the URL. Put the URL's " \
          "options in braces, and the other options after them."
      end

      # The options that only link_to has. Its method: works only with rails-ujs, so it is refused.
      def from_link_to(attributes)
        unless attributes.fetch("method", "get").casecmp?("get")
          raise ArgumentError, "A link cannot send method: #{attributes["method"]}. Use app_button_to."
        end
        remote = attributes.key?("remote") ? { "data-remote" => "true" } : {}
        { **attributes.except("method", "remote"), **remote }
      end

      private

      def flatten(options)
        pairs = options.flat_map do |key, value|
          next [[key.to_s, value]] unless value.is_a?(Hash) && key.in?([:data, :aria, "data", "aria"])

          value.map { |name, item| ["#{key}-#{name}", key.to_s == "data" ? data_value(item) : item] }
        end
        pairs.to_h { |name, value| [name.dasherize, attribute_value(name.dasherize, value)] }.compact
      end

      # What Rails writes for an item of data:.
      def data_value(value)
        case value
        when nil, true, false, String, Symbol, Numeric then value
        else value.to_json
        end
      end

      def attribute_value(name, value)
        case value
        when nil, String then value
        when true then name.match?(SPELLS_BOOLEANS) ? "true" : ""
        when false then "false" if name.match?(SPELLS_BOOLEANS) || name == "csrf"
        when Array, Hash then name.start_with?("data-") ? value.to_json : value
        else name == "confirm-key" ? value.to_param.to_s : value.to_s
        end
      end
    end
  end

  module Params
    class << self
      def json(params)
        plain = to_plain(params)
        raise ArgumentError, "params: must be a hash, not #{params.class}" unless plain.is_a?(Hash)

        plain.to_json
      end

      # The fields that the script makes of the same JSON.
      def fields(json) = JSON.parse(json).flat_map { |name, value| flatten(name, value) }

      private

      # Each value becomes its to_param, as in button_to. A record's to_json holds all its attributes.
      def to_plain(value)
        # This raises for parameters that are not permitted.
        value = value.to_h if value.respond_to?(:permitted?)
        case value
        when Hash then value.to_h { |key, item| [key.to_s, to_plain(item)] }
        when Array then value.map { |item| to_plain(item) }
        else value.to_param.to_s
        end
      end

      def flatten(name, value)
        case value
        when Hash then value.flat_map { |key, item| flatten("#{name}[#{key}]", item) }
        when Array then value.flat_map { |item| flatten("#{name}[]", item) }
        else [[name, value.to_s]]
        end
      end
    end
  end

  module Url
    class << self
      def script?(url) = as_browsers_read(url).start_with?("javascript:")

      def same_origin?(url, request)
        url = as_browsers_read(url).sub(%r{\A//}, request.protocol)
        !url.match?(/\A[a-z][a-z\d+.-]*:/) || url.match?(%r{\A#{Regexp.escape(request.base_url)}([/?#]|\z)}i)
      end

      # Gives the URL without its query, and that query as fields.
      def split_query(url)
        path, query, fragment = url.match(/\A([^?#]*)\??([^#]*)(.*)/m).captures
        pairs = query.split("&").reject(&:empty?).map { |pair| pair.partition("=").values_at(0, 2) }
        [path + fragment, pairs.map { |pair| pair.map { |text| CGI.unescape(text) } }]
      end

      def add_query(url, name, value)
        path, mark, fragment = url.partition("#")
        "#{path}#{path.include?("?") ? "&" : "?"}#{value.to_s.to_query(name)}#{mark}#{fragment}"
      end

      private

      def as_browsers_read(url) = url.to_s.delete("\0- ").tr("\\", "/").downcase
    end
  end

  # An element with all the attributes, around a control with those that a browser needs.
  class Button
    OVERRIDDEN_VERBS = %w[put patch delete].freeze
    ONLY_ON_CONTROL = /\A(aria-|(role|tabindex|accesskey)\z)/
    FOR_LIBRARIES = /\Adata-(turbo|method\z|remote\z)/
    FOR_LINKS = %w[href target rel download title autofocus].freeze
    FOR_BUTTONS = %w[
      name value disabled title autofocus form formaction formmethod formenctype formtarget
      formnovalidate popovertarget popovertargetaction command commandfor
    ].freeze
    NAMED_CHILD = /\s(alt|aria-label(ledby)?)=["']?[^\s"'>]/i
    OWN_CONTROL = /<(button|a)[\s>]|<input[^>]*\stype=["']?submit/i

    def initialize(view, content, attributes)
      @view = view
      @content = ERB::Util.html_escape(content.presence || attributes["label"])
      @attributes = attributes
      return if verb.nil? || verbs.include?(verb)

      raise ArgumentError, "The method must be one of #{verbs.join(", ")}, not #{verb.inspect}"
    end

    def to_html
      return @view.content_tag(tag_name, content, @attributes) if content.match?(OWN_CONTROL)

      attributes = @attributes.reject { |name, _| name.match?(ONLY_ON_CONTROL) }
      # The script gives the control the element's type.
      attributes["type"] ||= "submit" if needs_script? && !link?
      @view.content_tag(tag_name, control, attributes)
    end

    # Whether plain HTML would send a wrong request. The control then waits for the script.
    def needs_script? = blocked? || (overridden_verb? && own_name? && @attributes["formaction"].blank?)

    private

    attr_reader :content

    def tag_name = "app-button"
    def link? = @attributes.key?("href")
    def verbs = %w[get post dialog] + OVERRIDDEN_VERBS
    def verb = @attributes["formmethod"].to_s.strip.downcase.presence
    def overridden_verb? = OVERRIDDEN_VERBS.include?(verb)
    def own_name? = @attributes["name"].present? && @attributes["name"] != "commit"
    def attributes_like(pattern) = @attributes.select { |name, _| name.match?(pattern) }

    def blocked?
      @attributes.key?("loading") || @attributes.key?("soft-disabled") ||
        @attributes.values_at("href", "action", "formaction").any? { |url| Url.script?(url) }
    end

    def control
      label_class = @attributes["label-class"]
      label = label_class ? @view.tag.span(content, class: label_class) : content
      classes = [("app-button" unless @attributes.key?("unstyled")), @attributes["control-class"]]
      attributes = { **(link? ? link_attributes : button_attributes), "class" => classes.compact.presence }
      @view.content_tag(link? ? "a" : "button", label, attributes.merge(tooltip_name, attributes_like(ONLY_ON_CONTROL)))
    end

    # A tooltip names a button that has no name. The mark lets the script keep that name up to date.
    def tooltip_name
      tooltip = @attributes["tooltip"]
      tooltip.blank? || named? ? {} : { "aria-label" => tooltip, "data-app-tooltip" => tooltip }
    end

    def named?
      @attributes.values_at("aria-label", "aria-labelledby").any?(&:present?) ||
        content.match?(NAMED_CHILD) || Nokogiri::HTML.fragment(content.to_str).text.present?
    end

    def link_attributes
      attributes = @attributes.slice(*FOR_LINKS).merge(attributes_like(FOR_LIBRARIES))
      blocked? || @attributes.key?("disabled") ? attributes.except("href") : attributes
    end

    def button_attributes
      attributes = { "type" => type, **@attributes.slice(*FOR_BUTTONS), **attributes_like(FOR_LIBRARIES) }
      return attributes.except("formaction", "formmethod") if needs_script?
      return attributes unless overridden_verb?

      # A button sends one field, and the verb needs it. So its own name travels in the query.
      name, value, action = attributes.values_at("name", "value", "formaction")
      attributes["formaction"] = Url.add_query(action, name, value) if name.present? && action.present?
      attributes.merge("formmethod" => "post", "name" => "_method", "value" => verb)
    end

    def type
      return "button" if needs_script? || @attributes.key?("toggle")

      @attributes["type"] || (@attributes.slice("command", "commandfor").any? ? "button" : "submit")
    end
  end

  # A button whose control names a hidden form that holds the whole request.
  class ButtonTo < Button
    def initialize(...)
      super
      @fields = input_fields + Params.fields(@attributes["params"] || "{}")
    end

    # A shared form has no place for this button's fields.
    def needs_script? = blocked? || @attributes.key?("form") || content.match?(OWN_CONTROL)

    # Equal requests get the same id, so no other response can bring another form by that name.
    def form_id
      request = [action, verb, @fields, @attributes["csrf"], form_attributes]
      @attributes["form-id"] || "app-fallback-#{Digest::SHA256.hexdigest(request.to_json)[0, 16]}"
    end

    def fallback_form(host_fields)
      url, fields = verb == "get" ? get_request : post_request(host_fields)
      inputs = fields.map { |name, value| @view.tag.input(type: "hidden", name: name, value: value, autocomplete: "off") }
      attributes = { "id" => form_id, "action" => url, "method" => verb == "get" ? "get" : "post", **form_attributes }
      @view.content_tag("form", @view.safe_join(inputs), attributes)
    end

    private

    def tag_name = "app-button-to"
    def link? = false
    def verbs = %w[get post] + OVERRIDDEN_VERBS
    def verb = super || @attributes["method"].to_s.strip.downcase.presence || "post"
    def action = @attributes["formaction"] || @attributes["action"]

    # An empty form attribute keeps the block's inputs out of the form around the button.
    def content = @content.to_str.gsub(/<(input|button)\b/i, '\0 form=""').html_safe

    def input_fields
      return [] unless @content.match?(/<input/i)

      inputs = Nokogiri::HTML.fragment(@content.to_str).css("input[type=hidden][name]:not([disabled])")
      inputs.map { |input| [input["name"], input["value"].to_s] }
    end

    def button_attributes
      attributes = @attributes.slice(*FOR_BUTTONS).except("form", "formaction", "formmethod")
      needs_script? ? { "type" => "button", **attributes } : { "type" => "submit", "form" => form_id, **attributes }
    end

    def form_attributes
      {
        **@attributes.slice("target", "enctype"), **attributes_like(FOR_LIBRARIES),
        "accept-charset" => "UTF-8", "hidden" => true, "data-app-fallback" => ""
      }
    end

    # A browser replaces the query of a GET form's action with the form's fields.
    def get_request
      url, query = Url.split_query(action)
      [url, query + @fields]
    end

    def post_request(host_fields)
      same_origin = Url.same_origin?(action, @view.request)
      fields = overridden_verb? ? @fields.reject { |name, _| name == "_method" } + [["_method", verb]] : @fields
      defaults = (same_origin ? host_fields : []) + token_fields(same_origin)
      [action, fields + defaults.reject { |name, _| fields.assoc(name) }]
    end

    def token_fields(same_origin)
      token = @attributes["csrf"].presence
      return [] if token == "false" || !@view.try(:protect_against_forgery?)

      token ||= @view.form_authenticity_token if same_origin
      token ? [[@view.request_forgery_protection_token.to_s, token]] : []
    end
  end

  private

  # Rails calls this for each form, and ties the form's token to its path and verb. A form with a
  # button that changes either gets the session's token instead, unless that could leak.
  def form_tag_with_body(html_options, content)
    if html_options["authenticity_token"].nil? && needs_session_token?(html_options["action"], content.to_s)
      html_options["authenticity_token"] = form_authenticity_token
    end
    super
  end

  def needs_session_token?(action, content)
    return false unless content.match?(/<app-button\s[^>]*\bform(action|method)=/)
    return false unless try(:protect_against_forgery?)

    urls = content.to_str.scan(/\sformaction="([^"]*)"/).flatten.map { |url| CGI.unescapeHTML(url) }
    !content.match?(/\sformmethod="get"/i) && [action, *urls].all? { |url| Url.same_origin?(url, request) }
  end
end
