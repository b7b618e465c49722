import type { createProgram } from '../../apps/cli/src/program.js';

type Command = ReturnType<typeof createProgram>;
type Option = Command['options'][number];

/** A line for a command with its arguments, for each of its flags, and so on for its subcommands. */
export function commandLines(command: Command, path: string): string[] {
  const help = command.createHelp();
  const operands = command.registeredArguments.map((argument) => {
    const name = argument.name() + (argument.variadic ? '...' : '');
    return argument.required ? ` <${name}>` : ` [${name}]`;
  });
  // Only the help knows `--help` and the `help` command, and it leaves out what is hidden.
  const options = new Set([...command.options, ...help.visibleOptions(command)]);
  const subcommands = new Set([...command.commands, ...help.visibleCommands(command)]);
  return [
    path + operands.join(''),
    ...command.aliases().map((alias) => `${path} is also ${alias}`),
    ...[...options].flatMap(optionLines).map((line) => `${path} ${line}`),
    ...[...subcommands].flatMap((each) => commandLines(each, `${path} ${each.name()}`)),
  ];
}

/** Each fact has a line of its own, so that a new short form or choice changes no line. */
function optionLines(option: Option): string[] {
  const flag = option.long ?? option.flags;
  const operand = option.flags.match(/ [<[].*/)?.[0] ?? '';
  const lines = [flag + operand + (option.mandatory ? ' (required)' : '')];
  if (option.long && option.short) lines.push(`${flag} is also ${option.short}`);
  if (option.defaultValue !== undefined) lines.push(`${flag} defaults to ${option.defaultValue}`);
  return [...lines, ...(option.argChoices ?? []).map((choice) => `${flag} accepts ${choice}`)];
}
