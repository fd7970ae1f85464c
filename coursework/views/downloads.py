from django.http import HttpResponse
from django.utils.http import content_disposition_header

from calculators.reports.responses import file_name


def download(content: bytes, content_type: str, extension: str, *name_parts: str) -> HttpResponse:
    disposition = content_disposition_header(True, f"{file_name(*name_parts)}.{extension}")
    return HttpResponse(
        content, content_type=content_type, headers={"Content-Disposition": disposition}
    )
