"""Lists as electricians and buyers write them. Lines are parted by "|"; the first row's fields are compared."""

from dataclasses import replace

import pytest

from calculators.drive_lists import COLUMNS, ListMapping, corrected, drive_rows, review, size_row, suggest_mapping
from calculators.fixture_tables import shipped_tables
from calculators.spreadsheets import read_table

FIFTEEN = {"power": "15 kW", "speed": "1460 rpm"}
TWENTY = {"power": "20 hp", "speed": "1760 rpm"}


def table_of(text):
    return read_table(text.replace("|", "\n").encode(), COLUMNS)


def rows_of(text):
    table = table_of(text)
    return drive_rows(table, suggest_mapping(table))


@pytest.mark.parametrize(
    ("text", "typed", "set_aside"),
    [
        ("Motor kW,Eff. %,RPM|15,92.1,1460", FIFTEEN, "Eff. %"),
        ("Leistung [kW];Wirkungsgrad;Drehzahl [1/min]|15;0,91;1460", FIFTEEN, "Wirkungsgrad"),
        ("kW,rpm,Ratio,Efficiency|15,1460,10,62", FIFTEEN | {"gear_ratio": "10"}, "Efficiency"),
        ("HP,RPM,Service Factor|20,1760,1.15|1,1725,1.4|5,1750,1.15", TWENTY, "Service Factor"),
        ("Potência (cv);Rotação (rpm);FS|20;1760;1,25", {"power": "20 PS", "speed": "1760 rpm"}, "FS"),
        ("BHP,HP,RPM|16.2,20,1760", TWENTY, "BHP"),
        ("Pump rated power (kW),Motor rating (kW),Speed (rpm)|11.2,15,1460", FIFTEEN, "Pump rated power (kW)"),
        ("Power (kW),Selected motor kW,rpm|11.2,15,1460", FIFTEEN, "Power (kW)"),
        ("Power (kW) Absorbed,Power (kW) Installed,rpm|9.8,15,1460", FIFTEEN, "Power (kW) Absorbed"),
        ("Puissance absorbée (kW);Puissance installée (kW);Vitesse (tr/min)|12;15;1460", FIFTEEN, "absorbée"),
        ("P1 (kW),P2 (kW),n (rpm)|16.6,15,1460", FIFTEEN, "P1 (kW)"),
        ("Electrical input kW,kVA,Nameplate HP,F.L. RPM|16.3,19,20,1760", TWENTY, "Electrical input kW"),
        ("Motors,kW each,Total kW,rpm|2,15,30,1460", FIFTEEN, "Motors"),
        ("Qty,Number of motors,Motor HP,Motor RPM|3,3,20,1760", TWENTY, "Number of motors"),
        ("Motor,Coupling,kW,rpm|ABB M3BP,Flexible,15,1460", FIFTEEN, "Coupling"),
        ("Hours,Maker,HP,RPM|8000,Baldor,20,1760", TWENTY, "Hours"),
        ("kW,Sync. speed,Full load speed (rpm)|15,1500,1460", FIFTEEN, "Sync. speed"),
        ("kW,rpm,Starting torque|15,1460,2.3", FIFTEEN, "Starting torque"),
    ],
)
def test_a_column_that_is_not_ours_is_set_aside_with_one_note(text, typed, set_aside):
    table = table_of(text)
    mapping = suggest_mapping(table)
    row = drive_rows(table, mapping)[0]
    assert (row.typed, row.problems) == (typed, [])
    assert sum(set_aside in note and "set aside" in note for note in review(table, mapping).warnings) == 1


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        ("Motor Nameplate Rating (kW),Rated Speed (r/min)|15,1460", FIFTEEN),
        ("Motornennleistung in kW;Nenndrehzahl U/min|15;1460", FIFTEEN),
        ("Potencia del motor (kW);Velocidad nominal (r.p.m.)|15;1460", FIFTEEN),
        ("Motor,R.P.M.|20 hp,1760", TWENTY),
        ("MOTOR DATA H.P.,MOTOR DATA RPM,FAN RPM|20,1760,1760", TWENTY),
        ("kW,rpm|15 (est.),ca. 1460", FIFTEEN),
        ("kW,rpm|15*,1460 rpm @ 50Hz", FIFTEEN),
        ("HP,RPM|20 (Note 2),1760 (VFD)", TWENTY),
        ("kW,rpm,Rated torque (Nm)|15,1460,98", FIFTEEN),
        ("HP,RPM,Full load torque (lb-ft)|20,1760,59.7", TWENTY),
        ("kW,rpm,Ratio,Torque (Nm)|15,1460,10,940", FIFTEEN | {"gear_ratio": "10"}),
        ("kW,HP,rpm|4,5,1460", {"power": "4 kW", "speed": "1460 rpm"}),
        ("Rating kW,Rating HP,rpm|160,200,1460", {"power": "160 kW", "speed": "1460 rpm"}),
        # 120 × 60 Hz / 4 poles, less 3 %
        ("HP,No. of poles,Hz|20,4,60", {"power": "20 hp", "speed": "1746 rpm"}),
        ("kW;Polzahl;Frequenz (Hz)|15;6;50/60", {"power": "15 kW", "speed": "970 rpm"}),
        ("kW,Speed|15,4P", {"power": "15 kW", "speed": "1455 rpm"}),
        ("kW,Speed|15,2|11,1460", {"power": "15 kW", "speed": "2910 rpm"}),
        ("kW,Speed,Poles|15,50 Hz,4", {"power": "15 kW", "speed": "1455 rpm"}),
        ("kW,Motor speed (rpm),Pump speed (rpm)|15,1460,292", FIFTEEN | {"gear_ratio": "5"}),
        ("kW;Drehzahl (1/min);Abtriebsdrehzahl (1/min);Motorwelle (mm)|15;1460;73;42", FIFTEEN | {"gear_ratio": "20"}),
        ("kW,Motor rpm,Fan rpm|15,1460,2200", FIFTEEN),
        ("P [kW];n1 [1/min];n2 [1/min];i|15;1460;73;20", FIFTEEN | {"gear_ratio": "20"}),
        ("kW,rpm,Drum speed (rpm),Belt speed (m/s)|15,1460,73,1.2", FIFTEEN | {"gear_ratio": "20"}),
        ("kW/HP,RPM/Poles|15/20,1460/4", {"power": "15 kW", "speed": "1460 rpm"}),
        ("Power,rpm|15 kW (20 hp),1460", FIFTEEN),
        ("kW,rpm,Load|15,1460,Heavy|15,1460,Light|15,1460,Light", FIFTEEN | {"load": "Heavy"}),
        ('HP,RPM,FLA|20,"1,760",24.5', TWENTY),
        ("kW,Pump RPM|15,1460", FIFTEEN),
        ("kW;rpm;Baugröße|15;1460;160L B3", FIFTEEN | {"motor": "160L B3"}),
        ("HP,RPM,NEMA Frame|20,1760,256T", TWENTY | {"motor": "256T"}),
        ("HP,RPM,Frame|20,1760,256JM|20,1760,256T", TWENTY),
        ("kW,rpm,Starter|15,1460,D.O.L.", FIFTEEN | {"starting": "direct"}),
        ("kW,rpm,Coupling SF,Motor shaft (mm)|15,1460,1.15,TBD", FIFTEEN | {"service_factor": "1.15"}),
        ("kW,rpm,Drivers|15,1460,2", FIFTEEN | {"motors": "2"}),
        ("Absorbed power (kW),rpm|15,1460", FIFTEEN | {"power_basis": "absorbed"}),
        ("Equipment,kW,rpm|10-P-101A,15,1460", FIFTEEN | {"tag": "10-P-101A"}),
        ("Plant code,kW,rpm|M101,15,1460", FIFTEEN | {"tag": "M101"}),
        ("Remarks,kW,rpm|Fan cooled,15,1460", FIFTEEN),
        ("kW,Motor heater (W),rpm|15,50,1460", FIFTEEN),
    ],
)
def test_what_is_there_is_used(text, typed):
    row = rows_of(text)[0]
    assert (row.typed, row.problems) == (typed, [])


@pytest.mark.parametrize(
    ("description", "machine"),
    [
        ("Primary jaw crusher", "Crusher"),
        ("Crusher lube oil pump", "Pump"),
        ("Kühlwasserpumpe 2", "Pump, centrifugal"),
        ("Kolbenverdichter", "Compressor, reciprocating"),
        ("Bomba de agua del molino", "Pump, centrifugal"),
        ("Trituradora de mandíbulas", "Crusher"),
        ("Correia transportadora", "Conveyor"),
        ("Concasseur primaire", "Crusher"),
    ],
)
def test_the_description_gives_the_machine(description, machine):
    (row,) = rows_of(f"Description,kW,rpm|{description},15,1460")
    assert row.typed["application"] == description
    assert size_row(row, shipped_tables()).machine.startswith(machine)


def test_a_stated_load_does_not_hide_the_description():
    assert rows_of("Description,kW,rpm,Load class|Hoist,15,1460,heavy")[0].typed == FIFTEEN | {
        "load": "heavy",
        "application": "Hoist",
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("kW,rpm,Torque (Nm)|15,1460,250", "give 98.11 N·m, not 250"),
        ("kW,rpm,Output torque (Nm)|15,1460,1900", "If the torque is a gearbox's"),
        ("kW/hp,rpm|11/30,1460", "two figures"),
        ("kW,Poles|15,4/8", "not one even number of poles"),
        ("kW,rpm,Ratio,Output rpm|15,1460,10,73", "ratio of 20, not 10"),
    ],
)
def test_figures_that_conflict_refuse_their_row(text, cause):
    assert cause in rows_of(text)[0].problems[0]


@pytest.mark.parametrize("cell", ["15 (kVA)", "15 (x2)", "15 (absorbed)", "15 (30)"])
def test_a_remark_that_changes_the_figure_is_left_for_the_form_to_refuse(cell):
    assert rows_of(f"kW,rpm|{cell},1460")[0].typed["power"] == cell


def test_the_users_word_brings_a_column_back():
    table = table_of("kW,rpm,SF|15,1460,1.15")
    mapping = corrected(table, suggest_mapping(table), "SF=service_factor")
    assert drive_rows(table, mapping)[0].typed["service_factor"] == "1.15"
    assert not review(table, mapping).warnings


def test_a_list_with_no_speeds_asks_for_one():
    table = table_of("Tag,kW|P-1,15")
    mapping = suggest_mapping(table)
    assert review(table, mapping).needs_speed
    assert "not a speed" in review(table, replace(mapping, assumed_speed="fast")).errors[0]
    (row,) = drive_rows(table, ListMapping.from_json(replace(mapping, assumed_speed="1450").to_json()))
    assert (row.typed["speed"], row.notes) == ("1450 rpm", ["The row gives no speed: 1450 rpm is assumed."])
