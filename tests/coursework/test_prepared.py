from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from coursework.models import Variant
from joints_site.prepared import Prepared

pytestmark = pytest.mark.postgres


def by_ids(student, part):
    return Variant.objects.filter(part=part).filter(student=student).select_related("student")


def test_each_call_reads_its_own_ids_afresh(lab, django_assert_num_queries):
    prepared = Prepared(by_ids)
    for variant in lab.part.variants.all():
        Variant.objects.filter(pk=variant.pk).update(draft={"a": variant.pk})
        with django_assert_num_queries(1):
            (found,) = prepared(variant.student_id, lab.part.pk)
            assert (found.draft, found.student.number) == ({"a": variant.pk}, variant.number)
    assert prepared(10**9, lab.part.pk) == prepared(10**30, lab.part.pk) == []


def test_threads_do_not_get_each_others_rows(transactional_db, lab):
    prepared, variants = Prepared(by_ids), list(lab.part.variants.all())

    def read(variant):
        try:
            return {prepared(variant.student_id, variant.part_id)[0] for _again in range(100)}
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(read, variants)) == [{variant} for variant in variants]


@pytest.mark.parametrize("number", [0, 5])
def test_a_query_with_a_constant_cannot_be_prepared(db, number):
    with pytest.raises(AssertionError, match="not one of the ids"):
        Prepared(lambda part: Variant.objects.filter(part=part, number=number))(1)
