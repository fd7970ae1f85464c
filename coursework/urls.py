from django.urls import path

from coursework.views import courses, demo, instructor, own_work, practice, student

urlpatterns = [
    path("start/", courses.dashboard, name="dashboard"),
    path("demo/<slug:role>/", demo.enter, name="demo-enter"),
    path("courses/", courses.courses, name="courses"),
    path("courses/<int:pk>/", courses.course, name="course"),
    path("groups/<int:pk>/", courses.group, name="group"),
    path("groups/<int:pk>/codes/", courses.codes, name="codes"),
    path("groups/<int:pk>/issue/", instructor.issue, name="issue"),
    path("students/<int:pk>/", courses.student, name="student"),
    path("students/<int:pk>/code/", courses.new_code, name="new-code"),
    path("assignments/<int:pk>/", instructor.assignment, name="assignment"),
    path("assignments/<int:pk>/release/", instructor.release, name="release"),
    path("variants/<int:pk>/", instructor.answers, name="answers"),
    path("variants/<int:pk>/solution.pdf", instructor.solution, name="variant-solution"),
    path("work/", student.my_work, name="my-work"),
    path("work/<int:pk>/", student.work, name="work"),
    path("work/<int:pk>/draft/", student.draft, name="draft"),
    path("work/<int:pk>/solution.pdf", student.solution, name="work-solution"),
    path("practice/", practice.topics, name="practice"),
    path("practice/<slug:task>/", practice.new_variant, name="practice-task"),
    path("practice/<slug:task>/<int:seed>/", practice.variant, name="practice-variant"),
    path("calculators/<slug:slug>/check/", own_work.page, name="check"),
    path("api/v1/check/<slug:slug>/", own_work.api, name="api-check"),
]
