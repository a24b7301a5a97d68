"""What a heading's words say, in English, German, Spanish, Portuguese and French."""

import re
import unicodedata

from ..engineering.worksheet.kinds import Kind
from ..quantities import find_unit

_SENSES = {
    "power": "power pwr rating leistung potencia pot puissance potenza horsepower",
    "power unit": "kw hp bhp shp cv ps ch mw w horsepower",
    "speed": "speed drehzahl velocidad velocidade vitesse rotacao rotacion rotation rot revoluciones giro rpm rev "
    "n1 n2",
    "torque": "torque drehmoment moment par couple torsion conjugado binario",
    "poles": "pole polo polzahl polig pol polarite",
    "frequency": "hz hertz frequency freq frequenz frecuencia frequencia frequence",
    "efficiency": "efficiency eff effy eta wirkungsgrad eficiencia rendimiento rendimento rendement",
    "motor": "motor moteur mtr driver drive engine antrieb",
    "rated": "rated nominal nominale nom nameplate plate installed install inst selected nenn bemessung installiert "
    "installierte instalada installee placa assignee full fl pn p2 util utile",
    "absorbed": "absorbed abs bhp bkw brake consumed consumption demand demanded required req reqd running operating "
    "duty hydraulic actual measured average avg bedarf aufgenommene wellen absorbida consumida demandada requerida "
    "absorvida absorbee consommee continuous intermittent standby",
    "load": "load carga charge last",
    "shaft": "shaft eje eixo arbre",
    "electrical": "input electrical electric elec active connected p1 aufnahme anschluss elektrische entrada "
    "electrica eletrica electrique",
    "total": "total totale gesamt sum",
    "output": "output out abtrieb ausgang abgabe salida saida sortie final n2",
    "machine": "pump fan driven machine equipment mixer agitator blower compressor impeller pumpe pumpen bomba pompe "
    "ventilador ventilateur maquina equipo drum pulley screw roll kiln mill conveyor crusher trommel tambor",
    "gear": "gear gearbox gearmotor geared reducer getriebe reductor redutor reducteur",
    "ratio": "ratio reduction",
    "synchronous": "synchronous sync syn synch synchron sincrona sincronica synchrone synchronisme",
    "greatest": "max maximum maxima maximale",
    "coupling": "coupling kupplung acoplamiento acoplamento accouplement",
    "size": "size capacity",
    "frame": "frame baugrosse carcasa carcaca carcasse",
    "supply": "volt voltage v fla flc amp current enclosure phase ph insulation pf spannung strom tension tensao "
    "corriente corrente courant",
    "name": "name nombre nome description descripcion descricao bezeichnung designation",
    "remark": "remark comment note",
    "filler": "of the in at per each unit no number design data de del da do du la le des an der en em anzahl numero "
    "n p r u tr min mechanical approx vfd vsd inverter supply line netz nema iec unitaria unitaire num",
}
_SENSES_OF: dict[str, set[str]] = {}
for _sense, _words in _SENSES.items():
    for _word in _words.split():
        _SENSES_OF.setdefault(_word, set()).add(_sense)
_IN_COMPOUNDS = re.compile(r"(leistung|drehzahl|drehmoment|wirkungsgrad|frequenz|nenn|bemessung|getriebe)s?")
_PER_MINUTE = re.compile(r"\b(1|u|r|tr|rev)? ?/ ?min\b|\bmin ?\^?[-−]1|\br\.p\.m\b")

# Conditions that raise the demand, by the words of their headings: leaving one out would flatter the coupling.
_CONDITIONS = {
    "temperature": r"(?=.*\b(amb|umgebung))(?=.*temp)(?!.*\b(min|rise))",
    "hours_per_day": r"(?=.*(\bh\b|\bhrs?\b|hour|hora|heure|stunden))(?=.*\b(day|daily|dia|diarias|jour|tag)\b)"
    r"(?!.*\b(start|kw|idle|standby|down))",
    "peak_torque": r"(?=.*\bpeak torque\b)(?=.*\bn ?m$)",
}


def unaccented(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each)).casefold()


def words_in(heading: str) -> list[str]:
    text = re.sub(r"\b([a-z])\.(?=[a-z]\b)", r"\1", _PER_MINUTE.sub(" rpm ", unaccented(heading)))
    words = re.findall(r"\b[pn][12]\b|[^\W\d_]+|%", _IN_COMPOUNDS.sub(r" \1 ", text))
    return [word if word in _SENSES_OF or word[:-1] not in _SENSES_OF else word.removesuffix("s") for word in words]


def heading_meanings(heading: str) -> set[str]:
    """With "other" where it has a word that is not known."""
    return set[str]().union(*(_SENSES_OF.get(word, {"other"}) for word in words_in(heading))) - {"filler"}


def condition_named(heading: str) -> str:
    """The field, for a heading such as "Temp. amb." or "Run hours per day"."""
    words = " ".join(re.findall("[a-z]+", unaccented(heading)))
    return next((field for field, pattern in _CONDITIONS.items() if re.match(pattern, words)), "")


def unit_named(heading: str, kind: Kind) -> str:
    """The one unit of this kind among its words."""
    words = ("kw" if word == "bkw" else "MW" if word == "mw" else word for word in words_in(heading))
    symbols = {unit.symbol for word in words if (unit := find_unit(word, kind))} - {"Hz"}
    return symbols.pop() if len(symbols) == 1 else ""
