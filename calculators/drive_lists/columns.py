"""The columns that a drive list may have: every field of `sizing`, a description, and what gives a speed."""

from ..engineering.worksheet.kinds import Kind
from ..forms.fields import InputField, Quantity
from ..panels.selection.makers_figures import FIGURE_FIELDS, TIE_FIELDS
from ..panels.selection.sizing import SizingForm
from ..spreadsheets import Column
from ..spreadsheets.mapping import ColumnMapper

# A list's "rated torque" is its motor's, never a coupling's.
_LEFT_OUT = ("origin", *TIE_FIELDS, *FIGURE_FIELDS)
FIELDS: dict[str, InputField] = {name: each for name, each in SizingForm.base_fields.items() if name not in _LEFT_OUT}


def _joined(firsts: str, seconds: str) -> str:
    return ",".join(f"{first} {second}" for first in firsts.split(",") for second in seconds.split(","))


_OF_MOTOR = ",motor,driver,drive,engine,rated,nominal,nameplate,input,motor rated,rated motor,installed,full load"
_SHAFT = "shaft,shaft dia,shaft size,bore,dia"

# A name that could as well mean another figure, such as "output speed" or "absorbed power", is left for the user.
_SYNONYMS = {
    "tag": _joined("tag,equipment,equip,drive,motor,asset,item", "no,number,id,tag")
    + ",id,ref,reference,item,position,pos,no,kks,mark,unit tag,tag name,akz,kennzeichen,nr,codigo,etiqueta,"
    "repere,identificacion,identificacao",
    "description": "desc,name,service,equipment,designation,equipment name,equipment description,drive name,"
    "service description,remark,remarks,comment,comments,note,notes,bezeichnung,beschreibung,descripcion,"
    "benennung,verbraucher,denominacion,servicio,equipo,descricao,servico,equipamento,libelle,equipement,"
    "load description,load name,item description,motor description,motor name,duty description,function",
    "power": _joined(_OF_MOTOR, "power,rating,power rating") + ",rated output,leistung,puissance,potencia,potenza,"
    "output power,motorleistung,nennleistung,potencia nominal,potencia motor,puissance nominale,puissance moteur",
    "speed": _joined(_OF_MOTOR + ",running,operating,rotational,shaft", "speed") + ",drehzahl,vitesse,velocidad,"
    "synchronous speed,nenndrehzahl,motordrehzahl,velocidade,rotacao,vitesse nominale,velocidad nominal",
    "poles": "pole,no of poles,number of poles,polzahl,polos",
    "frequency": "frequenz,frecuencia,frequencia,frequence",
    "torque": _joined(_OF_MOTOR, "torque") + ",drehmoment,nennmoment,nenndrehmoment,par,par nominal,couple,"
    "couple nominal,conjugado",
    "service_factor": "sf,service fac,serv factor,coupling service factor,coupling sf,betriebsfaktor,"
    "factor de servicio,fator de servico,facteur de service,fs",
    "driver_shaft": _joined("driver,motor,drive,driving,input,engine", _SHAFT)
    + ",wellendurchmesser,motorwelle,eje motor,diametro eje,eixo motor,diametro do eixo,arbre moteur,diametre arbre"
    + ",shaft,shaft dia,shaft 1,shaft dia 1,bore 1,d1,shaft driver,shaft dia driver",
    "driven_shaft": _joined("driven,load,machine,pump,fan,output,driven machine", _SHAFT)
    + ",shaft 2,shaft dia 2,bore 2,d2,shaft driven,shaft dia driven",
    "application": "application,driven equipment,machine type,application type,equipment type,machine,"
    "arbeitsmaschine,anwendung,aplicacion,aplicacao,maquina,maquina accionada,machine entrainee",
    "spec": "specification,coupling spec,coupling specification,api,api standard,api 610,atex,atex zone,ex zone,"
    "hazardous area,hazardous zone,area classification,area class",
    "brake_torque": "braking torque",
    "load": "load type,shock,shock class",
    "prime_mover": "driver type",
    "motor": "frame,frame size,motor frame size",
    "motors": "number of motors,no of motors,number of drivers,motors per coupling,drivers per coupling",
    "gear_ratio": "ratio,gearbox ratio,reduction,reduction ratio,ubersetzung,getriebeubersetzung,relacion,"
    "reduccion,relacion de reduccion,reducao,relacao de reducao,rapport,rapport de reduction",
    "starting": "starter,starter type,starting method,start method,anlauf,anlaufart,arranque,partida,demarrage",
    "efficiency": "gearbox efficiency,gear efficiency",
    "hours_per_day": _joined("hours,hours per day,hours a day,hours day,operating hours per day,daily hours", ",h")
    + ",h day,hrs day,hrs per day",
    "starts_per_hour": _joined("starts,starts per hour,starts an hour", "1/h,h,") + ",starts hour,starts hr",
    "temperature": _joined(",ambient,operating,max,max ambient", "temp,temperature") + ",ambient,temperatur,"
    "umgebungstemperatur,temperatura,temperatura ambiente,temperature ambiante",
    "shaft_gap": "gap,dbse,bse,distance between shaft ends,shaft separation",
    "peak_ratio": "peak factor,peak torque ratio",
    "peak_torque": "max torque,maximum torque,peak",
    "start_peak": "starting torque,start up torque",
    "min_safety_factor": "minimum safety factor",
    "min_service_factor": "minimum service factor,min sf,minimum sf",
    "cylinders": "number of cylinders,no of cylinders,cyl",
    "reversing": "reversing torque,reverses",
    "angular": "angular misalignment,angle",
    "radial": "radial misalignment,parallel misalignment,parallel offset,radial offset,offset",
    "axial": "axial misalignment,axial movement,axial displacement,end float",
    "driver_inertia": "motor inertia,rotor inertia",
    "driven_inertia": "load inertia,machine inertia",
    "min_speed": "minimum speed",
    "family": "coupling type,coupling family",
}
_WITH_UNIT = {"power": f"{_OF_MOTOR},p,pn,motor size", "speed": f"{_OF_MOTOR},n", "torque": "t"}
_LABELS = {
    "description": "Description",
    "poles": "Poles",
    "frequency": "Supply frequency",
    "output_speed": "Output speed",
    "application_factor": "Application factor, fA",
    "start_factor": "Start factor, fS",
    "temperature_factor": "Temperature factor, fT",
    "duty_factor": "Duty factor, fH",
}


def _column(name: str) -> Column:
    field = FIELDS.get(name)
    synonyms = _SYNONYMS[name].split(",") if name in _SYNONYMS else []
    kind = field.kind if isinstance(field, Quantity) and not field.repeats else None
    return Column(
        name,
        _LABELS.get(name) or str(FIELDS[name].label),
        Kind.SPEED if name == "output_speed" else kind,
        (*synonyms, str(field.label)) if field else tuple(synonyms),
        tuple(_WITH_UNIT[name].split(",")) if name in _WITH_UNIT else (),
    )


_IN_PAGE_ORDER = (name for panel in SizingForm.panels for name in panel.all_fields() if name in FIELDS)
_FIRST = ("tag", "description", "power", "speed", "poles", "frequency", "output_speed")
COLUMNS = tuple(map(_column, dict.fromkeys((*_FIRST, *_IN_PAGE_ORDER, *FIELDS))))
COLUMN_NAMED = {column.name: column for column in COLUMNS}
MAPPER = ColumnMapper(COLUMNS)
