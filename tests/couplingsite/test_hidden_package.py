"""A caller's own module may have the name of our package `calculators`."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import couplingsite


@pytest.mark.parametrize("theirs", ["calculators.py", "calculators/__init__.py"])
def test_the_error_names_the_file_that_hides_our_package_and_does_not_run_it(tmp_path, theirs):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_text("print('ran')")
    (tmp_path / "script.py").write_text("import couplingsite")
    environment = os.environ | {"PYTHONPATH": str(Path(couplingsite.__file__).parents[1])}

    done = subprocess.run([sys.executable, tmp_path / "script.py"], env=environment, capture_output=True, text=True)

    assert f"ImportError: {tmp_path / theirs} hides Couplingsite's own package" in done.stderr
    assert done.stdout == ""
