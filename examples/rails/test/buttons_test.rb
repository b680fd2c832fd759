# Run with: ruby examples/rails/test/buttons_test.rb
require_relative "../config/environment"
require "capybara/minitest"
require "minitest/autorun"

Rails.logger.level = :fatal
Capybara.app = Example
Capybara.default_host = "http://localhost"
Capybara.default_driver = :rack_test

# The rack_test driver runs no script, and needs none for the helper's buttons.
class ButtonsTest < Minitest::Test
  include Capybara::DSL
  include Capybara::Minitest::Assertions

  def setup
    PostsController::POST.merge!(title: "Hello", tags: %w[ruby rails])
    visit "/"
  end

  def teardown = Capybara.reset_sessions!

  def test_submit
    fill_in "Title", with: "Changed"
    click_on "Save"
    assert_text 'PATCH /post {"post":{"title":"Changed"},"commit":"Save"}'
  end

  def test_button_to_inside_a_form
    click_on "Remove ruby"
    assert_text "DELETE /tags/ruby {}"
    assert_no_button "Remove ruby"
  end

  def test_button_to_with_params_and_a_question
    click_on "Withdraw"
    assert_text 'DELETE /comment {"why":"old"}'
  end

  def test_formmethod
    click_on "Discard"
    assert_text 'DELETE /comment {"comment":{"text":"Nice"}}'
  end

  def test_formmethod_with_a_name
    click_on "Mark as spam"
    assert_text 'DELETE /comment {"why":"spam","comment":{"text":"Nice"}}'
  end

  def test_link
    click_on "Reload"
    assert_current_path "/?fresh=1"
  end
end
