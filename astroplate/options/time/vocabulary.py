"""The words of dates and times in other languages, as English. Months are in `dates`."""

import re
import unicodedata
from functools import cache

# Model-compiled, for German, Spanish, French, Italian, Dutch, Portuguese, Russian, Turkish,
# Chinese and Japanese. No word here may mean one thing in one of them and another in the next.
_WORDS = {
    "monday": "montag,lunes,lundi,lunedì,maandag,segunda-feira,понедельник,pazartesi",
    "tuesday": "dienstag,martes,mardi,martedì,dinsdag,terça-feira,вторник,salı",
    "wednesday": "mittwoch,miércoles,mercredi,mercoledì,woensdag,quarta-feira,среда,среду,çarşamba",
    "thursday": "donnerstag,jueves,jeudi,giovedì,donderdag,quinta-feira,четверг,perşembe",
    "friday": "freitag,viernes,vendredi,venerdì,vrijdag,sexta-feira,пятница,пятницу,cuma",
    "saturday": "samstag,sábado,samedi,sabato,zaterdag,суббота,субботу,cumartesi",
    "sunday": "sonntag,domingo,dimanche,domenica,zondag,воскресенье,pazar",
    "now": "right now,jetzt,ahora,maintenant,adesso,agora,сейчас,şimdi",
    "today": "heute,hoy,aujourd'hui,oggi,vandaag,hoje,сегодня,bugün,今天,今日",
    "tomorrow": "morgen,mañana,demain,domani,amanhã,завтра,yarın,明天,明日",
    "day after tomorrow": "übermorgen,pasado mañana,après-demain,après demain,dopodomani,"
    "overmorgen,depois de amanhã,послезавтра,后天,明後日",
    "today in the morning": "heute morgen,esta mañana,ce matin,stamattina,vanmorgen,今朝",
    "yesterday": "gestern,ayer,hier,ieri,gisteren,ontem,вчера,dün,昨天,昨日",
    "tonight": "this evening,tonite,heute abend,heute nacht,esta noche,ce soir,cette nuit,stasera,"
    "stanotte,vanavond,vannacht,esta noite,hoje à noite,сегодня вечером,bu akşam,bu gece,"
    "今晚,今夜,今晩",
    "yesterday night": "last night,anoche",
    "tomorrow night": "morgenavond,明晚",
    "in the evening": "abend,abends,am abend,soir,du soir,au soir,sera,di sera,'s avonds,вечером,"
    "вечера,akşam,akşamı",
    "at night": "nacht,nachts,de la noche,por la noche,en la noche,notte,da noite,à noite,ночью,"
    "の夜",
    "in the afternoon": "nachmittags,de la tarde,del pomeriggio,da tarde",
    "in the morning": "morgens,de la mañana,por la mañana,de la madrugada,matin,du matin,"
    "di mattina,da manhã,утра,утром,früh,am morgen,の朝",
    "noon": "mittag,mediodía,midi,mezzogiorno,meio-dia,полдень",
    "midnight": "mitternacht,medianoche,minuit,mezzanotte,middernacht,meia-noite,полночь",
    "sunset": "sundown,sun set,sonnenuntergang,puesta de sol,puesta del sol,atardecer,"
    "coucher du soleil,tramonto,zonsondergang,pôr do sol,закат,gün batımı,日落,日没",
    "sunrise": "sunup,sun rise,sonnenaufgang,salida del sol,amanecer,lever du soleil,zonsopgang,"
    "nascer do sol,восход,gün doğumu,日出,日の出",
    "dusk": "twilight,evening twilight",
    "dawn": "daybreak,morning twilight",
    "dark": "after dark,nightfall",
    "at": "um,a las,a la,al,alle,alle ore,ore,om,às,ao,au,в,saat",
    "hrs": "uur,heure,heures,horas,hs,часа,часов",
    "": "this,coming,el,le,il,del,den,dia,года,г.,の",
}


def in_english(text: str) -> str:
    """From lower-case words with single spaces."""
    pattern, meanings = _dictionary()
    english = pattern.sub(lambda found: f" {meanings[found[0]]} ", text.replace("’", "'"))
    return " ".join(english.split())


@cache
def _dictionary() -> tuple[re.Pattern[str], dict[str, str]]:
    meanings = {
        spelling: english
        for english, words in _WORDS.items()
        for word in words.split(",")
        for spelling in (word, _without_accents(word))
    }
    # The longest come first, so that "de la mañana" is not taken for tomorrow.
    words = sorted(meanings, key=len, reverse=True)
    unspaced = [word for word in words if unicodedata.east_asian_width(word[0]) == "W"]
    spaced = "|".join(re.escape(word) for word in words if word not in unspaced)
    return re.compile(rf"(?<![^\W\d])(?:{spaced})(?![^\W\d])|{'|'.join(unspaced)}"), meanings


def _without_accents(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))
