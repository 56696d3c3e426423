# Orca loads this file from its settings folder. It replaces the voice with one that prints a line of JSON for each
# utterance, and null where Orca cuts its speech off.
import json

from orca import settings, speech, speechserver


class PrintingVoice(speechserver.SpeechServer):
    def speak(self, text=None, acss=None, interrupt=True):
        print(json.dumps(text), flush=True)

    def speakCharacter(self, character, acss=None):
        self.speak(character)

    def stop(self):
        print('null', flush=True)


def start_voice():
    speech._speechserver = PrintingVoice()


speech.init = start_voice
settings.enableKeyEcho = False
settings.pageSummaryOnLoad = False
settings.sayAllOnLoad = False
