import stat
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured

from couplingsite.environment import data_folder, secret_key


def test_simultaneous_starts_agree_on_one_key(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        (key,) = set(pool.map(secret_key, [tmp_path] * 32))
    assert len(key) >= 50
    assert [path.name for path in tmp_path.iterdir()] == ["secret_key"]


def test_installations_have_different_keys(tmp_path_factory):
    assert secret_key(tmp_path_factory.mktemp("one")) != secret_key(tmp_path_factory.mktemp("two"))


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no permission bits")
def test_the_key_is_private(tmp_path):
    secret_key(tmp_path)
    assert stat.S_IMODE((tmp_path / "secret_key").stat().st_mode) == 0o600


def test_an_empty_key_is_refused(tmp_path):
    (tmp_path / "secret_key").write_text("\n")
    with pytest.raises(ImproperlyConfigured, match="is empty"):
        secret_key(tmp_path)


def test_an_unusable_folder_is_explained(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("COUPLINGSITE_DATA_DIR", str(tmp_path / "file" / "data"))
    with pytest.raises(ImproperlyConfigured, match="Set COUPLINGSITE_DATA_DIR"):
        data_folder()
