#include "views/matrix/matrix_guide.h"

#include "model/format.h"
#include "views/matrix/matrix_view.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>

namespace sympatry {

MatrixGuide::MatrixGuide(MatrixView& view)
    : m_view(view), m_order(new QComboBox), m_least(countField(1, 9'999'999)), m_folded(plainLabel()),
      m_association(new QComboBox), m_findings(new QListWidget) {
    m_order->setAccessibleName("Order of classes");
    m_order->addItems({"by name", "by abundance", "by similarity"});
    m_order->setCurrentIndex(static_cast<int>(ClassOrder::Abundance));

    m_association->setAccessibleName("Findings to list");
    m_association->addItems({"Strongest pairs", "Strongest together", "Strongest apart"});
    m_least->setSuffix(" points");
    m_least->setToolTip(
        "Classes with fewer points are folded away. They still take part, so no number changes.");
    auto* zoom = new QCheckBox("Zoom");
    zoom->setToolTip("Make the cells large enough for their numbers");
    m_findings->setAccessibleName("Strongest findings");
    m_findings->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_findings->setWordWrap(true);
    m_findings->setAlternatingRowColors(true);
    m_findings->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_findings->setToolTip("The significant pairs that stand out most, each with its quotient. Click one to "
                           "select its cell, and see how far the finding holds.");

    auto* looks = new QHBoxLayout;
    looks->addWidget(m_order, 1);
    looks->addWidget(zoom);
    auto* folding = new QHBoxLayout;
    addLabelled(folding, "At least", m_least);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(looks);
    layout->addLayout(folding);
    layout->addWidget(m_folded);
    layout->addWidget(m_association);
    layout->addWidget(m_findings, 1);
    setFixedWidth(13 * fontMetrics().height());
    hide();

    for (const QComboBox* box : {m_order, m_association})
        connect(box, &QComboBox::activated, this, &MatrixGuide::refresh);
    connect(m_least, &QSpinBox::valueChanged, this, &MatrixGuide::refresh);
    connect(zoom, &QCheckBox::toggled, this, [this](bool on) { m_view.setShowsWhole(!on); });
    connect(m_findings, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            emit focusChosen(Focus(m_listed[static_cast<std::size_t>(row)]));
    });
}

void MatrixGuide::setResult(std::shared_ptr<const MatrixResult> result) {
    if (!result || result == m_result)
        return;
    const bool hasOtherClasses = !m_result || m_result->scope->classNames != result->scope->classNames;
    m_result = std::move(result);
    if (hasOtherClasses) {
        const QSignalBlocker blocker(m_least);
        m_least->setValue(static_cast<int>(leastPointsToShow(m_result->simulation->classSizes())));
    }
    refresh();
}

void MatrixGuide::refresh() {

    const QStringList& names = m_result->scope->classNames;
    if (m_view.model()->rowCount() != names.size())
        return;
    const bool hasMany = hasManyClasses(m_result->summary.classCount);
    setVisible(hasMany);
    if (!hasMany)
        return;
    std::vector<Label> classes = orderedClasses(*m_result, static_cast<ClassOrder>(m_order->currentIndex()),
                                                static_cast<std::size_t>(m_least->value()));
    // Where nearly all are rare, folding would leave no table.
    if (classes.size() < 2)
        classes = orderedClasses(*m_result, static_cast<ClassOrder>(m_order->currentIndex()), 0);
    m_view.showClasses(classes);
    const std::size_t folded = m_result->summary.classCount - classes.size();
    m_folded->setText(counted(folded, "class", "classes") + " folded away.");
    m_folded->setVisible(folded > 0);

    QStringList lines;
    m_listed.clear();
    for (const Cell cell :
         strongestFindings(*m_result, classes, static_cast<Association>(m_association->currentIndex()), 20)) {
        const CellSummary& summary = m_result->summary.at(cell.row, cell.column);
        m_listed.push_back({names[cell.row], names[cell.column]});
        lines << QString("%1: %2× (%3)")
                     .arg(m_listed.back().text(), fixed(*summary.quotient, 2),
                          *summary.z > 0 ? "together" : "apart");
    }
    // Rewritten in place, so that the list does not jump while simulations come in.
    const QSignalBlocker blocker(m_findings);
    while (m_findings->count() > lines.size())
        delete m_findings->takeItem(m_findings->count() - 1);
    for (int row = 0; row < lines.size(); ++row)
        (row < m_findings->count() ? m_findings->item(row) : new QListWidgetItem(m_findings))
            ->setText(lines[row]);
}

} // namespace sympatry
