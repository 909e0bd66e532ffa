#include "app/lessons/lesson_panel.h"

#include "views/style/projector.h"
#include "views/style/widgets.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace sympatry {

LessonPanel::LessonPanel(Document& document, std::function<void(const std::function<void()>&)> guard)
    : m_document(document), m_guard(std::move(guard)), m_list(new QComboBox), m_place(heading("")),
      m_text(plainLabel()), m_extra(new QPushButton), m_back(new QPushButton("Back")),
      m_next(new QPushButton) {
    m_list->setAccessibleName("Lesson");
    for (const Lesson& each : lessons())
        m_list->addItem(each.title);
    m_list->view()->setMinimumWidth(m_list->view()->sizeHintForColumn(0) + 30);
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    showToAudience(m_text);
    showToAudience(m_place);
    m_text->setObjectName("lesson text");
    m_extra->setObjectName("lesson extra");
    m_next->setObjectName("lesson next");
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addWidget(m_next);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 4, 4);
    layout->addWidget(m_list);
    layout->addLayout(buttons);
    layout->addWidget(m_place);
    layout->addWidget(m_extra);
    layout->addWidget(scrolled(m_text), 1);
    showText(-1);

    connect(m_list, &QComboBox::activated, this, &LessonPanel::begin);
    connect(m_back, &QPushButton::clicked, this, [this] { goTo(m_step - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] { goTo(m_step + 1); });
    connect(m_extra, &QPushButton::clicked, this, [this] { emit extraWanted(lesson().steps[m_step].extra); });
    connect(&m_task, &BackgroundTask::failed, m_text, &QLabel::setText);
}

const Lesson& LessonPanel::lesson() const {
    return lessons()[m_list->currentIndex()];
}

void LessonPanel::begin(int lesson) {
    m_list->setCurrentIndex(lesson);
    showText(-1);
    goTo(0);
}

void LessonPanel::goTo(int step) {
    m_guard([this, step] {
        const LessonStep& wanted = lesson().steps[step];
        m_task.start([&wanted] { return generate(wanted.recipe); },
                     [this, step, &wanted](const Opened& made) {
                         m_document.take({.incoming = {made.data, made.settings},
                                          .page = wanted.page,
                                          .adjust = wanted.adjust});
                         showText(step);
                         emit stepShown(wanted);
                     });
    });
}

void LessonPanel::showText(int step) {
    m_step = step;
    const auto steps = static_cast<int>(lesson().steps.size());
    const LessonStep::Extra extra = step < 0 ? LessonStep::Extra::None : lesson().steps[step].extra;
    m_place->setText(step < 0 ? "" : QString("Step %1 of %2").arg(step + 1).arg(steps));
    m_text->setText(
        step < 0 ? "Each lesson sets up the window step by step, with made-up data whose truth is known."
                 : lesson().steps[step].text);
    m_extra->setVisible(extra != LessonStep::Extra::None);
    m_extra->setText(extra == LessonStep::Extra::Watch ? "Watch the Null…" : "Line-up…");
    m_back->setEnabled(step > 0);
    m_next->setEnabled(step + 1 < steps);
    m_next->setText(step < 0 ? "Start" : "Next");
}

} // namespace sympatry
