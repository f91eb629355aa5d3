from hypothesis import given
from hypothesis import strategies as st

from myolinks.golf.shot import Club, Strike, hit

shares = st.lists(st.floats(0, 1), min_size=2, max_size=2).map(sorted)


@given(
    club=st.sampled_from([club for club in Club if club is not Club.PUTTER]),
    power=shares,
    error=shares,
)
def test_a_better_strike_is_never_shorter_or_wider(club, power, error):
    worse = hit(club, Strike(power[0], error[1]))
    better = hit(club, Strike(power[1], -error[0]))
    assert better.distance_m >= worse.distance_m > 0
    assert abs(better.offline_m) <= abs(worse.offline_m)
