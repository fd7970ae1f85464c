"""The guides. docs/ has the same text in English, and a test keeps the two alike."""

from dataclasses import dataclass

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculators.engine.text import Text
from calculators.engine.text import message as _


@dataclass(frozen=True)
class Topic:
    title: Text
    text: Text
    # In static/img/help/, for each language.
    picture: str = ""


GUIDES = {
    "students": (
        _("Guide for students"),
        (
            Topic(
                _("Sign in"),
                _(
                    "Type the one-time code from your slip on the sign-in page, and choose a "
                    "login and a password. If your instructor gave the group a course code, use "
                    "that instead. If you forget your password, ask your instructor for a new "
                    "one-time code."
                ),
            ),
            Topic(
                _("See what is due"),
                _(
                    "“My work” lists your assignments with their deadlines, your attempts and "
                    "your marks."
                ),
                "my-work",
            ),
            Topic(
                _("Solve your variant"),
                _(
                    "Type each result, with a decimal comma or a point, with or without its unit. "
                    "Put your working before it, as in 6·7/4 = 10.5, to be told where a mistake "
                    "is. The field shows how it was read. What you type is saved as you go, but "
                    "only the button under the form hands it in. An answer that cannot be read "
                    "uses no attempt."
                ),
                "answers",
            ),
            Topic(
                _("Read your marks"),
                _(
                    "One slip costs one step: a step that is right for your own earlier mistake "
                    "is marked as carried. In an exam, marks appear only when the solutions are "
                    "released. Work handed in after the deadline counts only if your instructor "
                    "takes late work, and may lose part of its mark."
                ),
            ),
            Topic(
                _("Attach your notebook"),
                _(
                    "While a task is open you can attach photos or a PDF of your handwritten "
                    "work. A photo is sent as soon as you choose it, and a large one is shrunk. "
                    "Only you and your instructors see them."
                ),
            ),
            Topic(
                _("Hand in your report"),
                _(
                    "“Open your report” shows it as it will print, made of your answers and "
                    "photos. Add your conclusion, answer the questions and hand it in. Photos "
                    "alone are a report too. If it is returned, correct it and hand it in again, "
                    "or reply to the remarks."
                ),
            ),
            Topic(
                _("Read, practise and print"),
                _(
                    "The handbook has the theory and the standard tables, and each topic ends "
                    "with questions to test yourself on. “Print” under a task gives its sheet, "
                    "your marked work and, once released, the solution, plain or in an ESKD "
                    "frame. For a course project, add calculations to the project report."
                ),
            ),
        ),
    ),
    "instructors": (
        _("Guide for instructors"),
        (
            Topic(
                _("Create a course"),
                _(
                    "The administrator gives you a one-time code to sign in with. Under "
                    "“Courses”, type the discipline and check the time zone. The course’s "
                    "settings hold its grade scale and co-instructors; there you also copy it to "
                    "a new term or archive it."
                ),
            ),
            Topic(
                _("Import the students"),
                _(
                    "Paste the register or choose its file, look over the preview and confirm. "
                    "Importing again adds only newcomers. Print the sign-in slips for each group, "
                    "or turn on the course code and let students join by themselves."
                ),
                "roster",
            ),
            Topic(
                _("Draft, preview and publish"),
                _(
                    "Choose a task and a deadline to make a draft. You can add more tasks, change "
                    "the statement, the ranges and the steps, or import your department’s table "
                    "of variants. The settings can require working, weight the steps or deal fresh "
                    "numbers after each attempt. Preview any variant, then publish. From then on, "
                    "variants never change."
                ),
                "draft",
            ),
            Topic(
                _("Turn a task round"),
                _(
                    "On a draft’s task, “Find” makes the load or any size the unknown, and “Other "
                    "inputs and modes” sets the rest of the calculator. If your handouts count a "
                    "key’s height or a bolt’s section otherwise, say so once in the course’s "
                    "settings."
                ),
            ),
            Topic(
                _("Ask concept questions"),
                _(
                    "The lab ends with four, and any topic’s questions can be a task of an "
                    "assignment. Write your own under the course’s “Questions”. Free-text "
                    "answers wait for your mark. With no limit on attempts, a choice can be "
                    "guessed."
                ),
            ),
            Topic(
                _("Print for the class"),
                _(
                    "An assignment’s “Printing” makes task sheets, the answer key, worked "
                    "solutions and the mark sheet, plain or in an ESKD frame. For a class with "
                    "no accounts, make a draft and print blank numbered variants."
                ),
            ),
            Topic(
                _("Review the work"),
                _(
                    "Answers are marked as they arrive. Open a student to see them beside the "
                    "key, change a step’s mark or leave a comment. Your mark stays until you lift "
                    "it, and you are told if the student sends more. “Insight” shows where the "
                    "group goes wrong."
                ),
                "review",
            ),
            Topic(
                _("Accept the reports"),
                _(
                    "The assignment’s page lists the reports that wait. Read each beside the key,"
                    " then return it with remarks or accept it with a mark; N opens the next. "
                    "“Give a defence” deals that student one or two fresh steps. The “Handout” "
                    "tab holds the aim, theory and questions, and “Printing” binds the accepted "
                    "reports."
                ),
            ),
            Topic(
                _("Change the terms"),
                _(
                    "Give one student a later deadline or more attempts under “Extensions”. If "
                    "new settings would change marks, you see who gains and who loses before they "
                    "apply. Releasing the solutions closes the assignment for all but those with "
                    "an extension."
                ),
            ),
            Topic(
                _("Keep the gradebook"),
                _(
                    "It shows every mark, the totals and the grades, and exports them for Excel "
                    "or Moodle. The log has every change of a mark, with who made it and why."
                ),
                "gradebook",
            ),
        ),
    ),
}


@require_safe
def guide(request: HttpRequest, reader: str) -> HttpResponse:
    if reader not in GUIDES:
        raise Http404
    title, topics = GUIDES[reader]
    tabs = [(name, heading) for name, (heading, _topics) in GUIDES.items()]
    return render(
        request, "help.html", {"reader": reader, "title": title, "topics": topics, "tabs": tabs}
    )
