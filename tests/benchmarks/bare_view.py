import secrets

from django.contrib.auth import SESSION_KEY
from django.http import HttpResponse
from django.urls import path

from coursework.models import PracticeRound
from joints_site import urls


def bare(request):
    user = request.session[SESSION_KEY]
    PracticeRound.objects.create(user_id=user, task=secrets.token_hex(8), seed=1, unaided=True)
    return HttpResponse()


urlpatterns = [path("bare/", bare), *urls.urlpatterns]
