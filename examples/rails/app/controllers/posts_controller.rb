class PostsController < ActionController::Base
  POST = { title: "Hello", tags: %w[ruby rails] }

  layout "application"
  helper AppButtonsHelper
  default_form_builder AppButtonsHelper::FormBuilder

  rescue_from ActionController::InvalidAuthenticityToken do
    render plain: "Refused: the CSRF token is missing or wrong.", status: :unprocessable_entity
  end

  def edit
    @post = POST
  end

  def update
    POST[:title] = params.require(:post).require(:title)
    report
  end

  def destroy
    POST[:title] = ""
    report
  end

  def remove_tag
    POST[:tags].delete(params[:name])
    report
  end

  def order
    render plain: received
  end

  def comment
    report
  end

  private

  def report
    redirect_to root_path, status: :see_other, notice: received
  end

  # What Rails made of the request.
  def received
    fields = request.query_parameters.merge(request.request_parameters).except("_method", "authenticity_token")
    "#{request.request_method} #{request.path} #{JSON.generate(fields)}"
  end
end
