/** Reads LaTeX files, without running TeX, into words, formulas and numbered statements. */
@NullMarked
package org.quiddity.latex.document;

import org.jspecify.annotations.NullMarked;
