#include "views/pages/answer_bar.h"

#include "views/docks/notes_panel.h"
#include "views/style/icons.h"
#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

namespace sympatry {

AnswerBar::AnswerBar(Document& document, const Analyses& analyses, const QList<QAction*>& commands)
    : m_headline(plainLabel()), m_detail(plainLabel()), m_text(new QWidget),
      m_warnings(new NotesPanel(document, analyses)),
      m_taller(new QAction(icon("more"), "Show All the Warnings", this)) {
    m_headline->setObjectName("headline");
    QFont bold = m_headline->font();
    bold.setBold(true);
    m_headline->setFont(bold);
    m_detail->setObjectName("detail");
    lightenDetail();
    auto* column = new QVBoxLayout(m_text);
    column->setContentsMargins({});
    column->setSpacing(1);
    for (QLabel* label : {m_headline, m_detail}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        showToAudience(label);
        column->addWidget(label);
    }
    column->addStretch();
    m_taller->setCheckable(true);
    auto* buttons = new QVBoxLayout;
    buttons->setSpacing(0);
    for (QAction* command : commands + QList{m_taller})
        buttons->addWidget(iconButton(command));
    buttons->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 0, 0);
    for (QWidget* part : std::array<QWidget*, 2>{scrolled(m_text), m_warnings}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        row->addWidget(part);
    }
    row->addLayout(buttons);
    for (const QAction* action : {m_taller, projectorAction()})
        connect(action, &QAction::toggled, this, &AnswerBar::fit);
    fit();
}

void AnswerBar::setAnswer(const Answer& answer) {
    m_headline->setText(answer.headline);
    m_detail->setText(answer.detail);
    m_detail->setVisible(!answer.detail.isEmpty());
    shareWidth();
}

void AnswerBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        lightenDetail();
    QWidget::changeEvent(event);
}

void AnswerBar::lightenDetail() {
    QColor ink = palette().color(QPalette::WindowText);
    ink.setAlphaF(0.75F);
    QPalette lighter;
    lighter.setColor(QPalette::WindowText, ink);
    m_detail->setPalette(lighter);
}

void AnswerBar::setShowsWarnings(bool shows) {
    m_warnings->setWanted(shows);
}

void AnswerBar::fit() {
    const int lines = window()->height() > 950 ? 7 : 5;
    const int line = m_headline->fontMetrics().lineSpacing();
    const int usual = lines * line + 6;
    // Taking more than the page can spare would push the window off the screen.
    const int spare = parentWidget() ? parentWidget()->height() - parentWidget()->minimumSizeHint().height() +
                                           height() - usual
                                     : 0;
    setFixedHeight(usual + (m_taller->isChecked() ? std::clamp(spare, 0, 9 * line) : 0));
    shareWidth();
}

// The warnings widen until the worst can be read whole, as long as the verdict still can.
void AnswerBar::shareWidth() {
    auto* row = static_cast<QBoxLayout*>(layout());
    const int room =
        width() - row->itemAt(2)->sizeHint().width() - 2 * row->spacing() - row->contentsMargins().left();
    constexpr int step = 6;
    constexpr int most = 72;
    int percent = projectorAction()->isChecked() ? 35 : 48;
    while (percent + step <= most && m_warnings->heightOfWorst(room * percent / 100) > height() &&
           m_text->heightForWidth(room * (100 - percent - step) / 100) <= height())
        percent += step;
    row->setStretch(0, 100 - percent);
    row->setStretch(1, percent);
}

} // namespace sympatry
