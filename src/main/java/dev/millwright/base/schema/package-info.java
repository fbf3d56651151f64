/**
 * How a kind declares its keys ({@code Key}, {@code ValueType}) and its outputs ({@code NamedOutput}), and reads their
 * values ({@code Fields}). Reading, error messages, the form, the JSON schema and the {@code kinds} command all come
 * from these declarations. It uses {@code base.geometry}, {@code base.check} and {@code base.units}.
 */
package dev.millwright.base.schema;
