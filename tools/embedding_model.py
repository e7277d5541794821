"""The embedding model for tests, the fuzzer and benchmarks, fetched once so that their servers need no network."""

import fcntl
from pathlib import Path

from adapters.embeddings.minilm import FILES, REPOSITORY
from tools.environment import ROOT


def model_folder() -> Path:
    folder = ROOT / ".cache" / REPOSITORY.rpartition("/")[2]
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / "lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        for name in FILES:
            if not (folder / name).exists():
                from huggingface_hub import hf_hub_download

                hf_hub_download(REPOSITORY, name, local_dir=folder)
    return folder
