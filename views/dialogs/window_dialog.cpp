#include "views/dialogs/window_dialog.h"

#include "model/analysis/study.h"
#include "model/document/document.h"
#include "views/panels/number_fields.h"

#include <QCheckBox>
#include <QFormLayout>

namespace sympatry {

WindowDialog::WindowDialog(QWidget* parent, Document& document)
    : FormDialog(
          parent, "Window",
          "The window is the area that was searched for points. Edge corrections, toroidal shifts and CSR "
          "depend on it."),
      m_document(document), m_useBoundingBox(new QCheckBox("Use the points' bounding bo&x")),
      m_clip(new QCheckBox("&Clip: leave out the points outside the window")) {
    const StudySettings& study = document.settings().study;
    const Box box =
        study.window ? boundsInFile(*study.window, document.data()->frame) : document.data()->boundsInFile;
    const std::array values{box.low.x, box.high.x, box.low.y, box.high.y};
    const QStringList names = document.data()->frame.projection
                                  ? QStringList{"&West (°)", "&East (°)", "&South (°)", "&North (°)"}
                                  : QStringList{"&Left", "&Right", "&Bottom", "&Top"};
    for (int i = 0; i < names.size(); ++i) {
        auto* edge = m_edges.at(i) = new NumberField(-1e15, 1e15);
        edge->setValue(values.at(i));
        edge->setAccessibleName(QString(names[i]).remove('&'));
        edge->setButtonSymbols(QAbstractSpinBox::NoButtons);
        form()->addRow(names[i], edge);
        connect(m_useBoundingBox, &QCheckBox::toggled, edge, &QWidget::setDisabled);
    }
    form()->addRow(m_useBoundingBox);
    form()->addRow(m_clip);
    m_clip->setObjectName("clip");
    m_clip->setChecked(study.clip);
    connect(this, &FormDialog::submitted, this, &WindowDialog::submit);
}

void WindowDialog::submit() {
    for (NumberField* edge : m_edges)
        edge->interpretText();
    const Box box{{m_edges[0]->value(), m_edges[2]->value()}, {m_edges[1]->value(), m_edges[3]->value()}};
    attempt(
        [data = m_document.data(), box, guess = m_useBoundingBox->isChecked(), clip = m_clip->isChecked()] {
            StudySettings study{.clip = clip};
            if (!guess)
                study.window = std::make_shared<const Window>(rectangularWindow(box, data->frame));
            makeStudy(data, study);
            return study;
        },
        [&document = m_document](const StudySettings& study) {
            document.edit("Set window", [&](Settings& settings) {
                settings.study.window = study.window;
                settings.study.clip = study.clip;
            });
        });
}

} // namespace sympatry
