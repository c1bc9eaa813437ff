import unittest
from collections import Counter

from lamina_layout import scheduling

ARCS = [("fetch", "build"), ("fetch", "lint"), ("fetch", "docs")]


class SchedulingTest(unittest.TestCase):
    def test_schedules_keep_the_precedences_and_the_machines(self) -> None:
        for method in (
            scheduling.coffman_graham,
            scheduling.coffman_graham_early,
            scheduling.highest_level_first,
            scheduling.shallow,
        ):
            schedule = method(scheduling.Dag(ARCS), 2)
            assert schedule
            self.assertEqual(schedule.makespan, 3)
            self.assertEqual(max(Counter(schedule.slots.values()).values()), 2)
            for before, after in ARCS:
                self.assertLess(schedule.slots[before], schedule.slots[after])
        self.assertIsNone(scheduling.shallow(scheduling.Dag(zip(range(5), range(1, 6))), 2))

    def test_sequences_read_durations_priorities_and_storage(self) -> None:
        dag = scheduling.Dag(ARCS)
        dag.add_job("build", duration=5)
        dag.add_job("docs", priority=3)
        best = ["fetch", "docs", "lint", "build"]
        self.assertEqual(scheduling.sidney(dag), (best, 1 + 3 * 2 + 3 + 8, True, True))
        self.assertGreaterEqual(scheduling.completion_time_by_storage(dag).cost, 18)
        dag.add_precedence("fetch", "build", storage=100)
        self.assertEqual(scheduling.storage_time(dag).jobs[1], "build")

    def test_intervals_overlap_along_precedences(self) -> None:
        intervals, edges, guaranteed = scheduling.interval_completion(scheduling.Dag(ARCS))
        self.assertTrue(guaranteed)
        self.assertGreaterEqual(edges, len(ARCS))
        for a, b in ARCS:
            self.assertLessEqual(intervals[a][0], intervals[b][1])
            self.assertLessEqual(intervals[b][0], intervals[a][1])

    def test_implicit_schedules_take_huge_numbers(self) -> None:
        star = scheduling.in_and_out_stars([(10**15, 1)], 10**14)
        self.assertEqual(star.makespan, 12)
        self.assertEqual(sum(batch.jobs for batch in star.batches), 10**15 + 2)
        self.assertEqual(scheduling.complete_bipartite([(4, 4)], 2).makespan, 4)

    def test_without_time_a_result_is_feasible_but_worse(self) -> None:
        arcs = [(job // step, job) for job in range(1, 40) for step in (2, 3)]
        hurried = scheduling.storage_time(scheduling.Dag(arcs, effort="fast", time_limit=0))
        self.assertGreater(hurried.cost, scheduling.storage_time(scheduling.Dag(arcs)).cost)
        for before, after in arcs:
            self.assertLess(hurried.jobs.index(before), hurried.jobs.index(after))

    def test_errors(self) -> None:
        with self.assertRaisesRegex(ValueError, "cycle"):
            scheduling.sidney(scheduling.Dag([(1, 2), (2, 1)]))
        for machines in (0, 2**32 + 1):
            with self.assertRaisesRegex(ValueError, "machine"):
                scheduling.coffman_graham(scheduling.Dag(ARCS), machines)
