// Shows each time in the reader's own zone. Without it, they stay in the contest's.
/* exported showLocalTimes */
"use strict";

function showLocalTimes() {
  // The reader's own way to write a date, if they read the page's language.
  const { lang } = document.documentElement;
  const locale = navigator.languages.find((each) => each.startsWith(`${lang}-`)) || lang;
  for (const time of document.querySelectorAll("time")) {
    time.textContent = new Date(time.dateTime).toLocaleString(locale, {
      day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short",
    });
  }
}

document.addEventListener("DOMContentLoaded", showLocalTimes);
