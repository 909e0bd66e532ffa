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

CurveRangeField::CurveRangeField(Document& document)
    : m_document(document), m_correction(new QComboBox), m_first(new NumberField(0, 1e15)),
      m_last(new NumberField(1e-12, 1e15)), m_count(countField(2, 5000)), m_reset(new QToolButton) {
    for (const CorrectionInfo& correction : corrections)
        m_correction->addItem(toQString(correction.id));
    m_correction->setToolTip("How neighbours unseen beyond the window's edge are made up for");
    m_reset->setText("Reset");
    m_reset->setToolTip("100 steps to a quarter of the window's shorter side");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    addLabelled(layout, "Ed&ges", m_correction);
    layout->addStretch();
    addLabelled(layout, "&r", m_first);
    addLabelled(layout, "to", m_last);
    addLabelled(layout, "steps", m_count);
    layout->addWidget(m_reset);
    m_first->setAccessibleName("Shortest distance");
    m_last->setAccessibleName("Longest distance");

    connect(m_correction, &QComboBox::activated, this, [this](int index) {
        m_document.edit("Change edge correction", [index](Settings& settings) {
            settings.curve.correction = corrections.at(index).kind;
        });
    });
    connect(m_first, &NumberField::valueChanged, this, &CurveRangeField::commitRange);
    connect(m_last, &NumberField::valueChanged, this, &CurveRangeField::commitRange);
    connect(m_count, &QSpinBox::valueChanged, this, &CurveRangeField::commitRange);
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_document.edit("Reset distances", [](Settings& settings) { settings.curve.distances.clear(); });
    });
    connect(&document, &Document::changed, this, &CurveRangeField::refresh);
}

void CurveRangeField::refresh() {
    const Settings& settings = m_document.settings();
    const CurveSettings& curve = settings.curve;
    for (int row = 0; row < m_correction->count(); ++row)
        setUnavailable(m_correction, row,
                       toQString(whyNotCorrected(curve.function, corrections.at(row).kind).value_or("")));
    m_correction->setCurrentText(
        toQString(idOf(curve.correction.value_or(infoOf(curve.function).usualCorrection()))));
    const bool isDefault = curve.distances.empty();
    const std::vector<double> distances =
        isDefault ? defaultDistances(*windowOf(*m_document.data(), settings.study)) : curve.distances;
    showValue(m_first, isDefault ? rounded(distances.front(), 3) : distances.front());
    showValue(m_last, isDefault ? rounded(distances.back(), 4) : distances.back());
    showValue(m_count, distances.size());
    m_reset->setEnabled(!isDefault);
}

void CurveRangeField::commitRange() {
    m_document.edit("Change distances", [this](Settings& settings) {
        settings.curve.distances =
            evenDistances(m_first->value(), m_last->value(), static_cast<std::size_t>(m_count->value()));
    });
}

} // namespace sympatry
