module AppButtonsHelper
  # Like button_to, but it renders no form, so it can stand inside one.
  #
  #   app_button_to "Delete", post_path(post), method: :delete, params: { why: "old" }
  #   app_button_to(post_path(post), method: :delete) { "Delete" }
  def app_button_to(name = nil, url = nil, params: nil, **options, &block)
    url, name = name, capture(&block) if block
    app_button_tag("app-button-to", name, action: url_for(url), params: params&.to_json, **options)
  end

  def app_button(name = nil, **options, &block)
    app_button_tag("app-button", block ? capture(&block) : name, **options)
  end

  class FormBuilder < ActionView::Helpers::FormBuilder
    def submit(value = nil, options = {})
      value, options = nil, value if value.is_a?(Hash)
      value ||= submit_default_value
      @template.app_button(value, name: "commit", value: value, **options)
    end
  end

  private

  # Rails would write loading="false", which in HTML means true. Only csrf takes that word.
  def app_button_tag(tag, content, **options)
    attributes = options
      .reject { |key, value| value.nil? || (value == false && key != :csrf) }
      .to_h { |key, value| [key.to_s.dasherize, value == true ? "" : value] }
    content_tag(tag, content, attributes)
  end
end
