package org.galeward.input.worksheet.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingVocabularyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          SEVERITY: Severity|Sev|S|SEV.|Severity (S)|Severity rating (1-10)|S (1-10)|Gravité|Sévérité|G|Bedeutung|Schweregrad|Severidad|Gravedad|Severidade|Gravidade|严重度|嚴重度(S)|Severety|S E V
          OCCURRENCE: Occurrence|Occ|O|Prob|Likelihood|Frequency|Occurance|Occurence|Ocurrence|Liklihood|Probability of occurrence|Fréquence|Auftretenswahrscheinlichkeit|Häufigkeit|Ocurrencia|Frecuencia|Ocorrência|Probabilidade|频度数|发生度
          DETECTION: Detection|Det|D|Detectability|Dectection|Probability of detection|Détection|Non-détection|Détectabilité|Entdeckung|Entdeckungswahrscheinlichkeit|Detección|Detecção|Deteção|探测度数|难检度
          """)
  void knowsTheHeadingsThatPeopleWrite(ColumnRole role, String headings) {
    for (String heading : headings.split("\\|", -1)) {
      assertThat(HeadingVocabulary.score(heading))
          .as(heading)
          .isNotNull()
          .extracting(HeadingVocabulary.Meaning::role)
          .isEqualTo(role);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Detection method",
        "DetectionMeasure",
        "Current detection controls",
        "Entdeckungsmaßnahme",
        "Moyen de détection",
        "现行探测性设计控制",
        "S x O x D",
        "Problem",
        "Security",
        "Direction",
        "Description",
        "D1",
        "Details",
        "Defect",
        "Several"
      })
  void takesNoOtherColumnForAScore(String heading) {
    assertThat(HeadingVocabulary.score(heading)).isNull();
  }
}
