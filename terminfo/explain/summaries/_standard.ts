/**
 * What the standard capabilities mean, but for the keys. A line is a name, its parameters if it has any, and a summary.
 * A parameter in quotes is text. One with a `?` may go unused in a correct entry.
 */

export const FLAGS = `
bw Moving left from the first column goes to the end of the row above.
am Text that reaches the right edge carries on in the next row.
xsb The terminal cannot send Escape or Ctrl+C, so F1 and F2 stand for them.
xhp Highlighting belongs to the place on the screen, and stays when new text is written there.
xenl After the last column is filled the cursor waits there, so a newline adds no empty row.
eo Writing a space wipes out characters that were struck over each other.
gn The entry stands for a kind of connection, such as a modem line, and not for a real terminal.
hc The terminal prints on paper.
km The keyboard has a Meta key, which sets the top bit of the byte that is sent.
hs There is a status line apart from the screen, which in an emulator is the window's title.
in Inserting shifts text only as far as the next cell that was never written.
da Rows that scroll off the top are kept, and may come back when scrolling down.
db Rows that are pushed off the bottom are kept, and may come back when scrolling up.
mir The cursor can be moved without leaving insert mode first.
msgr The cursor can be moved without switching attributes off first.
os A character that is written over another leaves both to be seen.
eslok Escape sequences work inside the status line.
xt A tab erases the text that it passes, and standout can be ended only by deleting its mark.
hz The terminal cannot show a tilde, which starts its commands.
ul An underscore that is written over a character underlines it.
xon The terminal asks the sender to pause when it is busy, so ordinary delays can be left out.
nxon Pad bytes do not help this terminal, and it must have flow control.
mc5i What is sent to the attached printer does not show on the screen.
chts The ordinary cursor is difficult to spot.
nrrmc Sending smcup after rmcup does not bring the program's screen back.
npc No byte is safe to send as padding, so a delay has to be a real pause.
ndscr Rows that scroll out of the scrolling region are kept, and can come back.
ccc A program can change what the colours of the palette look like.
bce Erased cells take the current background colour.
hls Colours are defined by hue, lightness and saturation, and not by red, green and blue.
xhpa hpa and mhpa can only move to the right.
crxm A carriage return ends the printer's fine-step mode.
daisy Someone has to swap the print wheel to change the character set.
xvpa vpa and mvpa can only move down.
sam Printing in the last column returns to the start of the same row.
cpix The printer's horizontal resolution changes with the number of characters an inch.
lpix The printer's vertical resolution changes with the number of lines an inch.
OTbs From termcap: the byte ^H moves the cursor left.
OTns From termcap: the screen cannot scroll.
OTnc From termcap: a carriage return cannot be relied on to reach the first column.
OTMT From GNU termcap: the keyboard has a Meta key.
OTNL From termcap: a line feed also goes to the first column.
OTpt From termcap: the byte ^I moves to the next tab stop.
OTxr From termcap: a carriage return also erases the rest of the row.
`;

export const NUMBERS = `
cols How many columns wide the screen is, where the system does not say.
it How many columns apart the tab stops are when the terminal starts.
lines How many rows high the screen is, where the system does not say.
lm How many rows the terminal remembers, counting those out of sight; 0 if that varies.
xmc How many blank cells a change of attributes takes up on the screen.
pb The speed, in bits a second, below which delays can be left out.
vt The terminal's number in the virtual terminal protocol of an early Unix.
wsl How many columns wide the status line is.
nlab How many labels for function keys the screen can show.
lh How many rows high a function key's label is.
lw How many columns wide a function key's label is.
ma How many attributes can be on at once.
wnum How many windows a program can set up.
colors How many colours the terminal can show.
pairs How many combinations of text colour and background can show at once.
ncv The attributes that cannot be used with colour, as bits in the order of sgr's parameters.
bufsz How many bytes the printer can hold before it prints them.
spinv How many of the print head's pins there are to an inch, from top to bottom.
spinh How many dots the printer makes to an inch, from left to right.
maddr The largest position that mhpa and mvpa take.
mjump The largest distance that mcub, mcud, mcuf and mcuu take.
mcs How many fine steps wide a character is in fine-step mode.
mls How many fine steps high a line is in fine-step mode.
npins How many pins the print head has.
orc How many fine steps wide a character normally is.
orl How many fine steps high a line normally is.
orhi How many fine steps make an inch across the page.
orvi How many fine steps make an inch down the page.
cps How many characters the printer prints in a second.
widcs How many fine steps wide a double-width character is.
btns How many buttons the mouse has.
bitwin How many times the print head goes over each row of a picture.
bitype Which kind of device prints pictures, as a number.
OTug From termcap: how many blank cells a change of underlining takes up.
OTdC From termcap: the milliseconds to wait after a carriage return.
OTdN From termcap: the milliseconds to wait after a line feed.
OTdB From termcap: the milliseconds to wait after a backspace.
OTdT From termcap: the milliseconds to wait after a tab.
OTkn From termcap: how many function keys the keyboard has.
`;

/** The strings that a program sends. Where several have the same bytes, the first of this list names them. */
export const COMMANDS = `
cr Moves the cursor to the start of its row.
bel Sounds the bell.
clear Erases the whole screen, and puts the cursor in the top left corner.
home Moves the cursor to the top left corner.
cud1 Moves the cursor down one row.
cuu1 Moves the cursor up one row.
cub1 Moves the cursor left one column.
cuf1 Moves the cursor right one column.
ht Moves the cursor to the next tab stop.
cbt Moves the cursor back to the tab stop before it.
nel Moves the cursor to the start of the next row, and scrolls if it must.
ll Moves the cursor to the bottom left corner.
cup(row, column) Moves the cursor to a row and a column, both counted from 0.
hpa(column) Moves the cursor to a column of its row, counted from 0.
vpa(row) Moves the cursor to a row, counted from 0, in the same column.
cud(count) Moves the cursor down by a count of rows.
cuu(count) Moves the cursor up by a count of rows.
cub(count) Moves the cursor left by a count of columns.
cuf(count) Moves the cursor right by a count of columns.
mrcup(row, column) Moves the cursor to a row and a column of the terminal's memory, which may be out of sight.
sc Remembers where the cursor is, for rc.
rc Puts the cursor back where sc found it.
el Erases from the cursor to the end of its row.
el1 Erases from the start of the row up to and including the cursor.
ed Erases from the cursor to the bottom of the screen.
ech(count) Erases a count of characters from the cursor on, and moves nothing.
dch1 Deletes the character under the cursor, and pulls the rest of the row left.
dch(count) Deletes a count of characters at the cursor, and pulls the rest of the row left.
ich1 Opens one blank cell at the cursor, and pushes the rest of the row right.
ich(count) Opens a count of blank cells at the cursor, and pushes the rest of the row right.
dl1 Deletes the cursor's row, and pulls the rows below it up.
dl(count) Deletes a count of rows from the cursor's on, and pulls the rows below them up.
il1 Opens one blank row at the cursor, and pushes the rest down.
il(count) Opens a count of blank rows at the cursor, and pushes the rest down.
ind Scrolls the text up one row, when the cursor is on the bottom row.
indn(count) Scrolls the text up by a count of rows.
ri Scrolls the text down one row, when the cursor is on the top row.
rin(count) Scrolls the text down by a count of rows.
csr(top, bottom) Lets only the rows from top to bottom scroll, both counted from 0.
rep(character, count) Writes a character, given by its code, a count of times.
sgr0 Switches every attribute off, such as bold and underline.
bold Makes the text that follows bold.
rev Swaps the colours of the text that follows and its background.
smul Underlines the text that follows.
smso Highlights the text that follows, in the way that suits the terminal best.
dim Makes the text that follows faint.
blink Makes the text that follows blink.
sitm Makes the text that follows italic.
invis Hides the text that follows, which still takes up its cells.
prot Guards the text that follows against being erased or typed over.
rmso Ends the highlighting that smso began.
rmul Ends underlining.
ritm Ends italics.
smacs Switches to the character set that draws lines and boxes.
rmacs Switches from the line-drawing characters back to ordinary ones.
enacs Gets the line-drawing characters ready, so that smacs works.
setaf(colour) Sets the colour of text, by ANSI's numbers: 1 is red and 4 is blue.
setab(colour) Sets the background colour, by ANSI's numbers: 1 is red and 4 is blue.
setf(colour) Sets the colour of text, by the older numbers: 1 is blue and 4 is red.
setb(colour) Sets the background colour, by the older numbers: 1 is blue and 4 is red.
op Returns text and background to the terminal's own colours.
oc Returns the whole palette to what it was at the start.
scp(pair) Writes what follows in a pair of colours that initp has defined.
initc(colour, red, green, blue) Defines a colour of the palette by its red, green and blue, each from 0 to 1000.
initp(pair, red, green, blue, backRed, backGreen, backBlue) Defines a pair of colours: red, green and blue for the text, and backRed, backGreen and backBlue behind it.
sgr(standout?, underline?, reverse?, blink?, dim?, bold?, invisible?, protected?, lineDrawing?) Switches each of standout, underline, reverse, blink, dim, bold, invisible, protected and lineDrawing on (1) or off (0).
sgr1(horizontal?, left?, low?, right?, top?, vertical?) Switches each of the horizontal, left, low, right, top and vertical highlights on (1) or off (0).
civis Hides the cursor.
cnorm Shows the cursor in its usual form, after civis or cvvis.
cvvis Makes the cursor easier to see than usual.
smcup Starts a full-screen program, which on most terminals switches to the alternate screen.
rmcup Ends a full-screen program, which on most terminals brings back what was shown before.
smkx Makes the arrows and the keypad send the bytes that the entry lists for them.
rmkx Returns the arrows and the keypad to what they did before smkx.
smir Starts insert mode, in which new text pushes the rest of the row right.
rmir Ends insert mode, so that new text replaces the old.
smdc Starts the mode that dch1 needs in order to delete.
rmdc Ends the mode that smdc began.
smam Makes text wrap at the right edge.
rmam Stops text from wrapping at the right edge.
smm Makes the Meta key set the top bit of what is typed.
rmm Stops the Meta key from setting the top bit.
smxon Lets the terminal pause the sender when it is busy.
rmxon Stops the terminal from pausing the sender.
flash Flashes the screen, as a bell that makes no sound.
hts Puts a tab stop in the cursor's column.
tbc Removes every tab stop.
tsl(column?) Sends the text that follows to the status line or the window's title, from a column on.
fsl Ends the text of the status line, and returns to the screen.
dsl Removes or empties the status line.
uc Underlines the character under the cursor, and steps past it.
hd Moves down by half a row, as for a subscript.
hu Moves up by half a row, as for a superscript.
ff Feeds the paper to the top of the next page.
wind(top, bottom, left, right) Keeps output within the rows from top to bottom and the columns from left to right.
mgc Removes the margins that a program has set.
smgl Puts the left margin at the cursor's column.
smgr Puts the right margin at the cursor's column.
smgt Puts the top margin at the current row.
smgb Puts the bottom margin at the current row.
smglr(left, right) Puts the margins at the columns left and right.
smgtb(top, bottom) Puts the margins at the rows top and bottom.
smglp(column) Puts the left margin at a column.
smgrp(column) Puts the right margin at a column.
smgtp(row) Puts the top margin at a row.
smgbp(row) Puts the bottom margin at a row.
pfkey(key, "text") Makes the function key with the number key act as if text were typed.
pfloc(key, "text") Makes the function key with the number key run text in the terminal, and send nothing.
pfx(key, "text") Makes the function key with the number key send text to the computer.
pfxl(key, "text", "label") Makes the function key with the number key send text, and shows a label for it.
pln(key, "label") Shows a label on the screen for the function key with the number key.
smln Shows the labels of the function keys.
rmln Hides the labels of the function keys.
mc0 Prints what the screen shows.
mc5 Passes the output that follows to the attached printer.
mc4 Stops passing output to the printer.
mc5p(count) Passes a count of the bytes that follow to the attached printer.
meml Freezes the rows above the cursor, so that they do not scroll.
memu Lets the rows that meml froze scroll again.
smpch Switches to the characters of the IBM PC.
rmpch Switches back from the characters of the IBM PC.
dispc(character) Shows a character of the IBM PC, given by its code.
s0ds Switches to character set 0, which is usually ASCII.
s1ds Switches to character set 1.
s2ds Switches to character set 2.
s3ds Switches to character set 3.
csin Gets the terminal ready to switch between several character sets.
smsc Makes keys send the scan codes of a PC's keyboard.
rmsc Makes keys send characters again, and not scan codes.
ehhlm Starts the horizontal highlight, a rule across the text that follows.
evhlm Starts the vertical highlight, an upright rule through the text that follows.
elhlm Starts the left highlight, a rule at the left of each character.
erhlm Starts the right highlight, a rule at the right of each character.
ethlm Starts the top highlight, a rule above the text that follows.
elohlm Starts the low highlight, a rule below the text that follows.
rfi Asks the terminal for the next character that was typed.
reqmp Asks the terminal where the mouse is.
getm(button?) Asks the terminal to report what the mouse does with a button.
u7 Free for any use; by custom it asks where the cursor is, and u6 is the answer.
u9 Free for any use; by custom it asks the terminal what it is, and u8 is the answer.
sclk(hour, minute, second) Sets the terminal's clock to an hour, a minute and a second.
dclk Shows the terminal's clock.
rmclk Hides the terminal's clock.
cwin(window, top, left, bottom, right) Sets up a numbered window with its corners at top and left, and at bottom and right.
wingo(window) Sends the output that follows to a numbered window.
dial("number") Calls a telephone number.
qdial("number") Calls a telephone number, and does not check how the call goes.
hup Ends the telephone call.
tone Makes the modem dial with tones.
pulse Makes the modem dial with pulses.
hook Breaks the telephone line for an instant, as a signal to the exchange.
pause Makes the modem wait a few seconds while it dials.
wait Makes the modem wait until it hears the dialling tone.
cpi(pitch) Sets the printer's pitch, in characters an inch.
lpi(pitch) Sets the printer's pitch down the page, in lines an inch.
chr(resolution) Sets the printer's resolution across the page.
cvr(resolution) Sets the printer's resolution down the page.
slines(count) Makes a page as long as a count of lines.
slength(length) Sets the length of a page, in hundredths of an inch.
swidm Prints the text that follows at twice the width.
rwidm Ends printing at twice the width.
sdrfq Prints fast, in the roughest quality.
snrmq Prints in the ordinary quality.
snlq Prints slowly, almost as well as a typewriter.
sshm Prints the text that follows with a shadow.
rshm Ends printing with a shadow.
ssubm Prints the text that follows as a subscript.
rsubm Ends a subscript.
ssupm Prints the text that follows as a superscript.
rsupm Ends a superscript.
slm Makes the print head move left after each character.
rlm Makes the print head move right again after each character.
sum Makes a line feed move up the page.
rum Makes a line feed move down the page again.
smicm Starts fine-step mode, in which the printer moves by its smallest steps.
rmicm Ends fine-step mode.
mcud1 Moves the print head one fine step down.
mcuu1 Moves the print head one fine step up.
mcub1 Moves the print head one fine step left.
mcuf1 Moves the print head one fine step right.
mcud(count) Moves the print head down by a count of fine steps.
mcuu(count) Moves the print head up by a count of fine steps.
mcub(count) Moves the print head left by a count of fine steps.
mcuf(count) Moves the print head right by a count of fine steps.
mhpa(position) Moves the print head to a position across the page, in fine steps.
mvpa(position) Moves the print head to a position down the page, in fine steps.
zerom Prints the next character without moving on.
scs(set) Prints what follows in a numbered character set.
scsd(set, count) Starts to define a numbered character set that has a count of characters.
defc(character, width, descends) Defines a character by its code, its width in dots, and whether it descends below the line.
rcsd(set) Ends the definition of a numbered character set.
sbim(width?) Starts a picture made of dots, with a width in columns of dots.
rbim Ends a picture made of dots.
defbi(x?, y?, width?, height?) Marks out the area for a picture, at x and y, with a width and a height.
endbi Ends the area that defbi marked out.
birep(cell, count) Prints one cell of a picture a count of times.
binel Moves to the start of a picture's next row.
bicr Moves back to the start of a picture's current row.
setcolor(colour) Prints with the ribbon of a numbered colour.
is2 Sets the terminal up for use; the main one of three parts, between is1 and is3.
is1 Sets the terminal up for use; the first of three parts, before is2.
is3 Sets the terminal up for use; the last of three parts, after is2.
rs2 Brings a confused terminal back to order; the second of three parts, between rs1 and rs3.
rs1 Brings a confused terminal back to order; the first of three parts, before rs2.
rs3 Brings a confused terminal back to order; the last of three parts, after rs2.
ip Follows each inserted character, usually to give the terminal time.
rmp Follows each character that replaces another, to give the terminal time.
pad Fills the time of a delay, in place of NUL bytes, and does nothing else.
xonc Tells the other end of the line to go on sending.
xoffc Tells the other end of the line to pause.
OTi2 From termcap: a second string that sets the terminal up for use.
OTrs From termcap: brings a confused terminal back to order.
OTnl From termcap: moves down one row, on a terminal where a line feed does not.
OTbc From termcap: moves left one column, on a terminal where ^H does not.
`;

/** The strings that say something about the terminal, and are not sent to it as they are. */
export const DATA = `
acsc Pairs of characters: how a VT100 names a line-drawing symbol, and what draws it here after smacs.
box1 The eleven characters that draw a box, as AIX lists them.
cmdch The character that starts the terminal's commands, where the user can choose another.
if The path of a file whose contents set the terminal up for use.
rf The path of a file whose contents bring a confused terminal back to order.
iprog The path of a program that sets the terminal up for use.
fln How the labels of the function keys are grouped on the screen.
porder Which bit of a picture's data drives each pin of the print head.
subcs The characters that the printer can print as subscripts.
supcs The characters that the printer can print as superscripts.
docr The characters after which the printer returns to the start of the line.
csnm(set) The name of a numbered character set.
colornm(colour) The name of a numbered colour.
minfo Facts about the mouse, for the program that reads it.
devt Which languages and character sets the device can handle.
pctrm The options of a terminal that acts as a PC's console.
scesc What stands for Escape while keys send scan codes.
scesa A second form of Escape while keys send scan codes.
u0 Free for any use; the first of ten such strings.
u1 Free for any use; the second of ten such strings.
u2 Free for any use; the third of ten such strings.
u3 Free for any use; the fourth of ten such strings.
u4 Free for any use; the fifth of ten such strings.
u5 Free for any use; the sixth of ten such strings.
u6 Free for any use; by custom the form in which the terminal says where the cursor is, after u7.
u8 Free for any use; by custom the form in which the terminal says what it is, after u9.
OTko From termcap: the capabilities whose bytes some key also sends.
OTma From termcap: which of vi's commands each arrow key stands for.
OTG1 From XENIX: the character that draws a box's top right corner.
OTG2 From XENIX: the character that draws a box's top left corner.
OTG3 From XENIX: the character that draws a box's bottom left corner.
OTG4 From XENIX: the character that draws a box's bottom right corner.
OTGR From XENIX: the character that draws an upright line with a branch to the right.
OTGL From XENIX: the character that draws an upright line with a branch to the left.
OTGU From XENIX: the character that draws a level line with a branch upwards.
OTGD From XENIX: the character that draws a level line with a branch downwards.
OTGH From XENIX: the character that draws a level line.
OTGV From XENIX: the character that draws an upright line.
OTGC From XENIX: the character that draws two lines that cross.
`;

/** What the terminal sends, other than keys. */
export const REPORTS = `
kmous What the terminal sends at the start of a report from the mouse.
`;
