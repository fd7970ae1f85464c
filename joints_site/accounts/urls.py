from django.contrib.auth.views import LogoutView
from django.urls import path

from joints_site.accounts import views

urlpatterns = [
    path("sign-in/", views.SignInView.as_view(), name="sign-in"),
    path("sign-in/code/", views.use_code, name="use-code"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("setup/<str:token>/", views.setup, name="setup"),
    path("instructors/", views.instructors, name="instructors"),
    path("instructors/<int:pk>/code/", views.new_instructor_code, name="new-instructor-code"),
]
