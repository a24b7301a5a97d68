import pytest

from calculators.engineering.catalogue.paes_corrections import CORRECTIONS, SLUGS, corrected_table
from calculators.models.lookup import current_tables
from calculators.quantities import Units
from calculators.reference.paes_pages import table_view

pytestmark = pytest.mark.django_db


def view(number, units=Units.SI):
    return table_view(corrected_table(number, current_tables()), units)


def shown(cell):
    return cell.figure, cell.printed, "".join(note.letter for note in cell.notes)


def test_headings_are_words_with_the_readers_unit():
    assert view(7).headings[:4] == [("Bore", "mm"), ("Power at 100\u00a0rpm", "W"), ("Torque", "N·m"), ("A", "mm")]
    assert [heading.unit for heading in view(7, Units.US).headings[:4]] == ["in", "hp", "lbf·in", "in"]
    assert view(2).headings[1].label == "Torque at 1,750\u00a0rpm"


def test_figures_are_as_printed_or_converted():
    assert [cell.figure for cell in view(6).rows[3][:4]] == ["168", "4,000", "410,300", "3"]
    # 168 / 25.4 = 6.614 in; 410,300 / 745.7 = 550.2 hp; 3 / 25.4 = 0.1181 in
    assert [cell.figure for cell in view(6, Units.US).rows[3][:4]] == ["6.614", "4,000", "550.2", "0.1181"]


@pytest.mark.parametrize("units", Units)
def test_a_corrected_figure_has_the_printed_one_beside_it(units):
    assert [shown(cell) for cell in view(12, units).rows[3][:4]] == [
        ("16", "", ""),
        ("0.098", "", ""),
        ("0.045", "0.098", "a"),
        ("0.910", "", ""),
    ]


def test_a_corrected_unit_has_the_printed_one_beside_it():
    assert shown(view(10).rows[0][2]) == ("75", "75 hp", "a")
    assert shown(view(10, Units.US).rows[0][2]) == ("0.1006", "75 hp", "a")  # 75 / 745.7
    assert shown(view(10).rows[6][8]) == ("–", "", "")
    assert shown(view(11).rows[1][1]) == ("1,492", "1,492, no unit", "ab")
    assert [note.label for note in view(11).notes] == ["Correction", "Doubt"]


def test_a_doubt_marks_only_its_cells_and_keeps_the_figure_that_its_note_quotes():
    assert [shown(cell) for row in view(7).rows for cell in row if cell.notes] == [("3,730", "", "a"), ("305", "", "a")]
    assert shown(view(7, Units.US).rows[0][2]) == ("2,699", "305 N·m", "a")  # 305 × 8.8507


def test_every_correction_is_shown_and_each_note_has_a_cell():
    views = [view(number) for number in SLUGS]
    texts = [text for each in views for text in (*(note.text for note in each.notes), *each.gaps)]
    assert sorted(texts) == sorted(item.text for item in CORRECTIONS)
    for each in views:
        assert {note for row in each.rows for cell in row for note in cell.notes} == set(each.notes)
