/** What the extended capabilities of current terminals mean, in the form of `_standard.ts`. */

export const FLAGS = `
AX The SGR codes 39 and 49 return text and background to the terminal's own colours.
XT The terminal takes xterm's sequences for the title, the palette and the mouse.
XF The terminal can report when its window gains or loses the focus.
RGB setaf and setab take red, green and blue packed in one number; a number or string here gives the bits of each.
Tc The terminal takes 24-bit colours, as tmux wants to know.
Su The terminal has underlines of several styles and colours.
Sxl The terminal shows sixel pictures, as tmux wants to know.
G0 The terminal can switch character sets as ISO 2022 says, as GNU screen wants to know.
AN GNU screen drops the output that is still waiting when it clears this terminal.
LP The bottom right cell can be written without scrolling, as GNU screen wants to know.
NQ The terminal does not answer the questions u7 and u9.
fullkbd The terminal has kitty's keyboard protocol.
`;

export const NUMBERS = `
U8 If 1, the line-drawing character set does not work in UTF-8, so boxes must be drawn with Unicode.
CO How many of the lowest colour numbers are of the palette, on a terminal with direct colours.
`;

export const COMMANDS = `
E3 Erases the scrollback.
smxx Strikes through the text that follows.
rmxx Ends striking through.
Smol Draws a line over the text that follows.
Rmol Ends the line over text.
smul2 Underlines the text that follows twice.
blink2 Makes the text that follows blink fast.
norm Ends bold and faint text.
opaq Ends the hiding of text that invis began.
gsbom Makes bold text heavier, on the Hurd's console, and not only brighter.
grbom Ends the heavier bold that gsbom began.
Smulx(style) Underlines in a style: 0 none, 1 single, 2 double, 3 curly, 4 dotted or 5 dashed.
Setulc(colour) Sets the colour of underlines, given as red * 65536 + green * 256 + blue.
Setulc1(colour) Sets the colour of underlines, by its number in the palette.
setal(colour) Sets the colour of underlines, numbered as for setaf.
ol Returns underlines to the colour of their text.
setrgbf(red, green, blue) Sets the colour of text by its red, green and blue, each from 0 to 255.
setrgbb(red, green, blue) Sets the background colour by its red, green and blue, each from 0 to 255.
Se Returns the cursor to its usual shape.
Ss(shape) Sets the cursor's shape: 1 or 2 a block, 3 or 4 an underline, 5 or 6 a bar; the odd ones blink.
Cr Returns the cursor to its usual colour.
Cs("colour") Sets the cursor's colour, given as a name or as #rrggbb.
Ms("selection", "data") Copies data, in base64, to a selection such as c for the clipboard.
Hls("id", "url") Makes the text that follows a link to a url, with an optional id; an empty url ends it.
TS Sends the text that follows to the status line or the window's title, until fsl.
Swd Starts to tell the terminal the working directory, which ends with fsl.
csl Empties the status line.
BE Makes the terminal mark pasted text, with PS before it and PE after it.
BD Stops the terminal from marking pasted text.
Enbp Makes the terminal mark pasted text; tmux's name for BE.
Dsbp Stops the terminal from marking pasted text; tmux's name for BD.
fe Makes the terminal report when its window gains or loses the focus.
fd Stops the terminal from reporting the focus.
Enfcs Makes the terminal report the focus; tmux's name for fe.
Dsfcs Stops the terminal from reporting the focus; tmux's name for fd.
Eneks Makes the terminal send keys with modifiers in a form that tells them apart.
Dseks Returns keys with modifiers to their usual bytes.
XM(on) Starts the reports of the mouse if on is 1, and stops them if it is 0.
Sync(step) Holds the screen still while a program draws: a step of 1 begins, and 2 ends.
Enmg Allows left and right margins.
Dsmg Stops allowing left and right margins.
Cmg(left, right) Puts the margins at the columns left and right, once Enmg allows it.
Clmg Removes the left and right margins.
RV Asks the terminal for its model and version as numbers, and rv is the answer.
XR Asks the terminal for its name and version as text, and xr is the answer.
WS(rows, columns) Makes the window as large as a number of rows and columns.
Z0 Makes the screen 132 columns wide.
Z1 Makes the screen 80 columns wide.
E0 Switches back to the ordinary character set, for GNU screen.
S0(set?) Switches to a character set, given by the code of its letter, for GNU screen.
`;

export const DATA = `
C0 Pairs of characters that GNU screen swaps while the line-drawing set is on, as in acsc.
XC The characters that GNU screen replaces with others on this terminal.
Rect If present, tmux may use DEC's sequences for rectangular areas.
Nobr If present, tmux does not take bold to mean a brighter colour.
Bidi If present, the terminal lays out right-to-left text itself, as tmux wants to know.
rv The pattern of the terminal's answer to RV.
xr The pattern of the terminal's answer to XR.
xm(row?, column?, button?, pressed?) The form of a report from the mouse: its row and column, the button, and whether it is pressed.
`;

export const REPORTS = `
PS What the terminal sends before pasted text, after BE.
PE What the terminal sends after pasted text, after BE.
kxIN What the terminal sends when its window gains the focus, after fe.
kxOUT What the terminal sends when its window loses the focus, after fe.
`;
