#include "views/panels/curve_fields.h"

#include "engine/statistics/curves/curve_request.h"
#include "model/analysis/study.h"
#include "model/document/document.h"
#include "model/messages.h"
#include "model/report/format.h"
#include "views/panels/number_fields.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace sympatry {

QComboBox* functionField(Document& document, bool withNames) {
    auto* field = new QComboBox;
    field->setAccessibleName("Function");
    for (const CurveInfo& function : curveFunctions()) {
        field->addItem(toQString(function.id) + (withNames ? ": " + toQString(function.name) : ""));
        field->setItemData(field->count() - 1, "<p>" + toQString(function.description) + "</p>",
                           Qt::ToolTipRole);
    }
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field->setMinimumContentsLength(withNames ? 16 : 1);
    QObject::connect(field, &QComboBox::activated, &document, [&document](int index) {
        document.edit("Change function", [index](Settings& settings) {
            CurveSettings& curve = settings.curve;
            curve.function = curveFunctions()[index].kind;
            if (curve.correction && whyNotCorrected(curve.function, *curve.correction))
                curve.correction.reset();
        });
    });
    QObject::connect(&document, &Document::changed, field, [&document, field] {
        field->setCurrentIndex(
            static_cast<int>(&infoOf(document.settings().curve.function) - curveFunctions().data()));
        field->setToolTip(field->currentData(Qt::ToolTipRole).toString());
    });
    return field;
}

QComboBox* correctionField(Document& document) {
    auto* field = new QComboBox;
    for (const CorrectionInfo& correction : corrections)
        field->addItem(toQString(correction.id));
    field->setToolTip("How neighbours unseen beyond the window's edge are made up for");
    QObject::connect(field, &QComboBox::activated, &document, [&document](int index) {
        document.edit("Change edge correction", [index](Settings& settings) {
            settings.curve.correction = corrections.at(index).kind;
        });
    });
    QObject::connect(&document, &Document::changed, field, [&document, field] {
        const CurveSettings& curve = document.settings().curve;
        for (int row = 0; row < field->count(); ++row)
            setUnavailable(field, row,
                           toQString(whyNotCorrected(curve.function, corrections.at(row).kind).value_or("")));
        field->setCurrentText(
            toQString(idOf(curve.correction.value_or(infoOf(curve.function).usualCorrection()))));
    });
    return field;
}

DistancesField::DistancesField(Document& document, Of analysis)
    : m_document(document), m_analysis(analysis), m_first(new NumberField(0, 1e15)),
      m_last(new NumberField(1e-12, 1e15)), m_count(countField(2, analysis == Of::Curves ? 5000 : 100)),
      m_reset(new QToolButton) {
    m_reset->setText("Reset");
    m_reset->setToolTip(analysis == Of::Curves
                            ? "100 steps to a quarter of the window's shorter side"
                            : "Ten radii, from the smallest spacing of centroids to a quarter of the width");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, "&r", m_first);
    addLabelled(layout, "to", m_last);
    addLabelled(layout, "steps", m_count);
    layout->addWidget(m_reset);
    m_first->setAccessibleName("Shortest distance");
    m_last->setAccessibleName("Longest distance");

    connect(m_first, &NumberField::valueChanged, this, &DistancesField::commit);
    connect(m_last, &NumberField::valueChanged, this, &DistancesField::commit);
    connect(m_count, &QSpinBox::valueChanged, this, &DistancesField::commit);
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_document.edit("Reset distances", [this](Settings& settings) { settingIn(settings).clear(); });
    });
    connect(&document, &Document::changed, this, &DistancesField::refresh);
}

void DistancesField::refresh() {
    const DataSet& data = *m_document.data();
    std::vector<double> distances = settingIn(m_document.settings());
    const bool isDefault = distances.empty();
    if (isDefault)
        distances = data.units ? data.units->defaultRadii()
                               : defaultDistances(*windowOf(data, m_document.settings().study));
    showValue(m_first, isDefault ? rounded(distances.front(), 3) : distances.front());
    showValue(m_last, isDefault ? rounded(distances.back(), 4) : distances.back());
    showValue(m_count, distances.size());
    m_reset->setEnabled(!isDefault);
}

void DistancesField::commit() {
    m_document.edit("Change distances", [this](Settings& settings) {
        settingIn(settings) =
            evenDistances(m_first->value(), m_last->value(), static_cast<std::size_t>(m_count->value()));
    });
}

} // namespace sympatry
