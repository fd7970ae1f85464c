from django.urls import path

from coursework.views.authoring import editor, starting

urlpatterns = [
    path("problems/new/", starting.new, name="new-problem"),
    path("problems/<int:pk>/", editor.page, name="problem"),
    path("problems/<int:pk>/pictures/<int:picture>/", editor.picture, name="problem-picture"),
]
