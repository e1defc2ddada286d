import gc

from waterloss.core.pace import few_collections


def test_runs_that_overlap_leave_the_collector_as_it_was():
    usual, first, second = gc.get_threshold(), few_collections(), few_collections()
    first.__enter__()
    second.__enter__()
    assert gc.get_threshold()[2] > usual[2]
    first.__exit__(None, None, None)
    second.__exit__(None, None, None)
    assert gc.get_threshold() == usual
