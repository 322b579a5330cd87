package io.github.rangereducer.processor.inverse.contract;

import io.github.rangereducer.processor.ir.Node;

/**
 * The factor is either the argument, whose square the polynomial takes, or a square root.
 *
 * @param isRoot 1 if it is the root, and otherwise 0
 * @param root the rounded root of the radicand
 * @param unlessRoot the factor, or zero if that is the root
 * @param ifRoot what the polynomial takes if the factor is the root, and otherwise zero
 */
public record Folded(Node factor, Node isRoot, Node radicand, Node root, Node unlessRoot, Node ifRoot) {}
