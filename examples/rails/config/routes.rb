Rails.application.routes.draw do
  root "posts#edit"
  resource :post, only: %i[update destroy]
  match "comment", to: "posts#comment", via: %i[patch delete]
  delete "tags/:name", to: "posts#remove_tag", as: :tag
  post "orders", to: "posts#order"
end
