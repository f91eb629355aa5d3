"""The last few seconds of every channel, for a therapist who is assessing."""

from collections import deque

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.sources.source import BLOCK_S, Stream
from myolinks.station.messages import Scope

_SHOWN_S = 6.0
_BLOCKS_TO_A_FRAME = 5


class ScopeTrace:
    def __init__(self, stream: Stream) -> None:
        self._muscles = list(stream.muscles)
        self._reaches_uv: deque[Samples] = deque(maxlen=round(_SHOWN_S / BLOCK_S))
        self._n_blocks = 0

    def push(self, block_uv: Samples) -> Scope | None:
        """Each frame is whole, so that a slow viewer who misses some sees no gap."""
        centred_uv = np.nan_to_num(block_uv - block_uv.mean(axis=0))
        self._reaches_uv.append(np.array([centred_uv.min(axis=0), centred_uv.max(axis=0)]))
        self._n_blocks += 1
        if self._n_blocks % _BLOCKS_TO_A_FRAME:
            return None
        low_uv, high_uv = np.array(self._reaches_uv).round().astype(int).transpose(1, 2, 0).tolist()
        return Scope(muscles=self._muscles, step_s=BLOCK_S, low_uv=low_uv, high_uv=high_uv)
