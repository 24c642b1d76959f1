"""Times one of NLTK's chart parsers. Reads {parser, grammar, sentences} as JSON and prints the CPU seconds, loading apart.

Only the chart is built: no tree is listed or counted.
"""
import json
import sys
import time

from nltk.grammar import CFG, FeatureGrammar
from nltk.parse import FeatureChartParser, LeftCornerChartParser

PARSERS = {"left-corner": (CFG, LeftCornerChartParser), "feature": (FeatureGrammar, FeatureChartParser)}

task = json.load(sys.stdin)
notation, parser_class = PARSERS[task["parser"]]
parser = parser_class(notation.fromstring(task["grammar"]))
started = time.process_time()
for tokens in task["sentences"]:
    try:
        parser.chart_parse(tokens)
    except ValueError:  # An unknown word.
        pass
print(time.process_time() - started)
