"""What the user probably meant by a word that the format does not know."""

import difflib
import unicodedata
from collections.abc import Collection

from pirca.language import Text, _
from pirca.model.file.refusal import Refusal, shown
from pirca.model.source import printable

# Keys and values of the format, with the Spanish (and other) words that people type in their place.
_SYNONYMS = {
    "format": "formato version", "project": "proyecto", "name": "nombre id", "owner": "propietario",
    "address": "direccion ubicacion", "engineer": "ingeniero proyectista", "site": "sitio lugar ubicacion",
    "code": "norma codigo", "district": "distrito ubigeo", "zone": "zona", "soil": "suelo perfil",
    "study": "estudio", "category": "categoria", "bearing": "capacidadportante presionadmisible qadm",
    "setback": "retiro junta", "analysis": "analisis", "method": "metodo", "combination": "combinacion",
    "period": "periodo", "system": "sistema tipo type", "irregularities": "irregularidades", "mesh": "malla",
    "rigid_ends": "brazosrigidos", "design": "diseno", "cover": "recubrimiento", "joints": "juntas",
    "course": "hilada", "materials": "materiales", "kind": "clase tipo type", "unit": "unidad ladrillo",
    "form": "forma", "make": "fabricacion", "weight": "peso pesopropio densidad density", "E": "modulo em ec",
    "wall_types": "tiposdemuro tiposmuro", "frame_types": "secciones sections tiposdeviga tiposdecolumna",
    "slab_types": "tiposdelosa tiposlosa", "concrete": "concreto hormigon placa", "thickness": "espesor t e",
    "plaster": "tarrajeo revoque", "width": "ancho base b", "depth": "peralte altura height h",
    "dead": "muerta cargamuerta cm acabados", "live": "viva cargaviva cv sobrecarga sc", "use": "uso",
    "storeys": "pisos niveles stories floors", "height": "altura alto h", "plan": "planta",
    "plans": "plantas", "like": "como igual", "walls": "muros paredes placas", "columns": "columnas",
    "beams": "vigas", "slabs": "losas techos", "line_loads": "cargaslineales", "tanks": "tanques",
    "point_loads": "cargaspuntuales", "from": "desde de inicio start", "to": "hasta a fin end",
    "type": "tipo seccion section", "openings": "vanos aberturas ventanas puertas", "at": "en posicion",
    "sill": "alfeizar", "isolated": "aislado", "angle": "angulo giro", "outline": "contorno perimetro",
    "holes": "huecos aberturas ductos openings", "span": "direccion sentido viguetas", "water": "agua",
    "masonry": "albanileria mamposteria", "clay": "arcilla", "calcium-silicate": "silicocalcareo",
    "solid": "maciza macizo solida solido", "hollow": "hueca hueco", "tubular": "pandereta",
    "handmade": "artesanal", "confined": "confinada confinado", "reinforced": "armada armado",
    "unreinforced": "simple noreforzada", "limited-ductility": "ductilidadlimitada mdl emdl",
    "ribbed": "aligerada aligerado nervada", "light": "liviana liviano ligera calamina",
    "floor": "piso entrepiso", "roof": "techo azotea", "storage": "deposito almacen", "frames": "porticos",
    "inverted-pendulum": "penduloinvertido", "static": "estatico", "modal": "dinamico",
    "untreated": "sintratar lisa", "roughened": "rugosa", "soft-storey": "pisoblando",
    "weak-storey": "pisodebil", "mass": "masa", "re-entrant-corner": "esquinaentrante",
    "grout": "relleno concretoliquido", "full": "total lleno", "partial": "parcial", "dry_stacked": "apilable",
    "cell_pitch": "pasodeceldas pasodealveolos", "cell_length": "largodecelda largodealveolo",
    "cell_width": "anchodecelda anchodealveolo", "end_plates": "planchas",
}  # fmt: skip
_LISTED = 15


def closest(word: str, options: Collection[str]) -> str | None:
    """The option that `word` misspells or translates. None if there is none, or two are as likely."""
    folded = _fold(word[:100])
    meanings = {alias: option for option in options for alias in _SYNONYMS.get(option, "").split()}
    meanings |= {_fold(option): option for option in options}
    scores: dict[str, float] = {}
    for alias in difflib.get_close_matches(folded, meanings, n=5, cutoff=0.7):
        scores.setdefault(meanings[alias], difflib.SequenceMatcher(None, alias, folded).ratio())
    best = [option for option, score in scores.items() if score == max(scores.values())]
    return best[0] if len(best) == 1 else None


def suggestion(word: object, options: Collection[str]) -> Text:
    if isinstance(word, str) and (match := closest(word, options)):
        return _("Did you mean {match}?", match=shown(match))
    listed = [printable(option) for option in options]
    return _("Use one of: {options}.", options=", ".join(listed[:_LISTED] + ["…"] * (len(listed) > _LISTED)))


def not_an_option(value: object, options: Collection[str]) -> Refusal:
    return Refusal(_("This cannot be {value}.", value=shown(value)), suggestion(value, options))


def _fold(word: str) -> str:
    return "".join(char for char in unicodedata.normalize("NFKD", word.casefold()) if char.isalnum())
