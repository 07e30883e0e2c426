#!/usr/bin/env python3
"""Trains with PyTorch's own loop on what `benchmarks/training --export` wrote.

The TorchScript, the first weights and the batches are Proxima's. The batches
are on the device already, so the rate leaves out the work of building them.
"""

import argparse
import time
from pathlib import Path

import torch
from torch.profiler import ProfilerActivity

L2 = 1e-5
TABLE_STEP = 0.3
LONGEST_GRADIENT = 5


class Training:
    def __init__(self, folder: Path, device: torch.device) -> None:
        self.network, self.adagrad, self.data = (
            torch.jit.load(folder / name, map_location=device)
            for name in ("network.pt", "table.pt", "data.pt"))
        torch.backends.cuda.matmul.allow_tf32 = self.data.tf32
        self.updates = [
            [getattr(self.data, f"batch_{update}_{part}")
             for part in range(getattr(self.data, f"parts_{update}"))]
            for update in range(self.data.updates)]
        self.parameters = list(self.network.parameters())
        self.adam = torch.optim.Adam(
            self.parameters, lr=self.data.rate, weight_decay=L2, fused=True)

    def update(self, batches: list[dict[str, torch.Tensor]]) -> torch.Tensor:
        """Takes one step, and returns the sum of the tactics' losses."""
        table = self.data.table
        self.adam.zero_grad()
        gradients, losses = [], []
        for batch in batches:
            embeddings = table.index_select(0, batch["rows"]).requires_grad_()
            loss, figures = self.network.loss(batch, embeddings)
            (loss / self.data.batch).backward()
            gradients.append(embeddings.grad * self.data.batch)
            losses.append(figures[0])
        torch.nn.utils.clip_grad_norm_(self.parameters, LONGEST_GRADIENT)
        self.adam.step()
        rows = torch.cat([batch["rows"] for batch in batches])
        self.adagrad.learn(
            table, self.data.energies, rows, torch.cat(gradients), TABLE_STEP)
        return torch.stack(losses).sum()

    def round(self) -> torch.Tensor:
        """Runs all the updates once, and returns the mean loss."""
        losses = [self.update(batches) for batches in self.updates]
        return torch.stack(losses).sum() / self.steps()

    def steps(self) -> int:
        return sum(len(batch["tactics"])
                   for batches in self.updates for batch in batches)

    def rate(self, seconds: float) -> float:
        start, rounds = time.perf_counter(), 0
        while time.perf_counter() - start < seconds:
            loss = self.round()
            rounds += 1
        loss.item()
        return rounds * self.steps() / (time.perf_counter() - start)


def profile(training: Training, is_gpu: bool) -> None:
    """Prints the dearest operations. On a GPU, each wait is a warning."""
    kinds = [ProfilerActivity.CPU] + [ProfilerActivity.CUDA] * is_gpu
    with torch.profiler.profile(activities=kinds, acc_events=True) as profiler:
        if is_gpu:
            torch.cuda.set_sync_debug_mode("warn")
        training.update(training.updates[0])
        if is_gpu:
            torch.cuda.set_sync_debug_mode("default")
    column = "self_device_time_total" if is_gpu else "self_cpu_time_total"
    print(profiler.key_averages().table(sort_by=column, row_limit=25))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--device", type=torch.device, default="cuda")
    parser.add_argument("--seconds", type=float, default=10)
    options = parser.parse_args()
    torch.set_num_threads(1)
    training = Training(options.folder, options.device)
    # Every batch has other sizes, so Proxima does not optimise either.
    with torch.jit.optimized_execution(False):
        print(f"PyTorch: tactic loss {training.round().item():.4f}"
              f" in the first {len(training.updates)} updates")
        training.rate(options.seconds / 4)
        print(f"PyTorch: {training.rate(options.seconds):.0f}"
              " examples a second")
        profile(training, options.device.type == "cuda")


if __name__ == "__main__":
    main()
