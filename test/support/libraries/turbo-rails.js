import '@hotwired/turbo-rails';
